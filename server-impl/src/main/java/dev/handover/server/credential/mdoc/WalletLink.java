package dev.handover.server.credential.mdoc;

import dev.handover.server.platform.Crypto;
import java.net.URI;

/** A link that opens the web wallet. Its secret is in the fragment, which a browser sends to no server or log. */
public record WalletLink(URI publicUrl, String parameter, String secret) {
    /** 128 bits, which are enough and keep the QR code coarse. */
    public static String newSecret() {
        return Crypto.base64Url(Crypto.randomBytes(16));
    }

    public String url() {
        return publicUrl + "/wallet#" + parameter + "=" + secret;
    }

    /** An SVG image in a {@code data:} URL. */
    public String qrCode() {
        return QrCodes.of(url());
    }
}
