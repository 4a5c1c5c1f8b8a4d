// A guard with a scanner looks at the vehicle, not at the screen.

/** @type {AudioContext | undefined} */
let speaker;

export function chirp() {
  play(1320, [0], 0.12);
}

export function alarm() {
  play(330, [0, 0.4, 0.8], 0.3);
}

/**
 * @param {number} hertz
 * @param {number[]} starts in seconds from now
 * @param {number} seconds
 */
function play(hertz, starts, seconds) {
  speaker ??= new AudioContext();
  // A browser keeps a page silent until someone has touched it, and would then play all that had piled up.
  if (speaker.state !== "running") return void speaker.resume();
  for (const start of starts) {
    const tone = new OscillatorNode(speaker, { type: "square", frequency: hertz });
    tone.connect(new GainNode(speaker, { gain: 0.3 })).connect(speaker.destination);
    tone.start(speaker.currentTime + start);
    tone.stop(speaker.currentTime + start + seconds);
  }
}

for (const touch of ["click", "keydown"]) addEventListener(touch, () => play(0, [], 0));
