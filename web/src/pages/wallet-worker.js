// Keeps the wallet's own files, so that it opens with no signal. It never keeps an answer of the API.
// The server puts RELEASE in front: the files, relative to this one, and a digest of their contents.
/* global RELEASE */
const FAMILY = `${self.registration.scope} `;
const CACHE = FAMILY + RELEASE.digest;
const KEPT = new Set(RELEASE.files.map((file) => new URL(file, location.href).pathname));

// A release is kept whole or not at all, and the older one serves until then.
addEventListener("install", (event) => event.waitUntil(keepRelease()));
addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
// The copy comes first, as one bar of signal would otherwise keep the page blank for minutes.
addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method === "GET" && origin === location.origin && KEPT.has(pathname))
    event.respondWith(copyOf(event.request));
});

async function keepRelease() {
  await (await caches.open(CACHE)).addAll(RELEASE.files);
  await self.skipWaiting();
}

async function dropOtherReleases() {
  for (const name of await caches.keys()) if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
}

/** @param {Request} request */
async function copyOf(request) {
  return (await caches.match(request, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}
