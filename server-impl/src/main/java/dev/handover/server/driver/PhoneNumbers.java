package dev.handover.server.driver;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import dev.handover.server.platform.spec.TextFormat;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a phone number as people write it. No message repeats the number, since it may reach a log. */
final class PhoneNumbers {
    private static final PhoneNumberUtil PLANS = PhoneNumberUtil.getInstance();
    private static final String HOME = "US";
    private static final String UNREADABLE =
            "must be a phone number with its area code, and outside the US and Canada with + and its country code";

    /** The library would dial letters as on a keypad, so that a name could fill up a short number to a stranger's. */
    private static final Pattern LETTERS_AFTER_A_DIGIT = Pattern.compile("\\p{Nd}[^\\p{L}\\p{Nd}]*\\p{L}");

    /** Until 2019 a Mexican mobile had a 1 after the country code, and contact lists still show it. */
    private static final Pattern OLD_MEXICAN_MOBILE = Pattern.compile("^\\+521(?=\\d{10}$)");

    private PhoneNumbers() {}

    /** The number in E.164 form. Only its length must fit, since new area codes open all the time. */
    static String tidy(String written) {
        PhoneNumber number = parse(written);
        if (number.hasExtension()) throw new TextFormat.Invalid("must have no extension, which no text can reach");
        if (LETTERS_AFTER_A_DIGIT.matcher(written).find())
            throw new TextFormat.Invalid("must be the number alone, with no letters in it or after it");
        String tidy = OLD_MEXICAN_MOBILE
                .matcher(PLANS.format(number, PhoneNumberUtil.PhoneNumberFormat.E164))
                .replaceFirst("+52");
        if (PLANS.isPossibleNumberWithReason(parse(tidy)) != PhoneNumberUtil.ValidationResult.IS_POSSIBLE)
            throw new TextFormat.Invalid(UNREADABLE);
        return tidy;
    }

    /** Why a text to this number may never arrive. */
    static Optional<String> doubtAbout(String tidy) {
        return switch (PLANS.getNumberType(parse(tidy))) {
            case UNKNOWN -> Optional.of("The phone is in no known range of numbers. Check it for a slip.");
            case MOBILE, FIXED_LINE_OR_MOBILE -> Optional.empty();
            default -> Optional.of("The phone does not look like a mobile one, so it may take no texts.");
        };
    }

    private static PhoneNumber parse(String written) {
        // A number that is copied from a contact comes with direction marks and hyphens that do not break.
        String plain = Normalizer.normalize(written, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
        try {
            return PLANS.parse(plain, HOME);
        } catch (NumberParseException e) {
            throw new TextFormat.Invalid(UNREADABLE);
        }
    }
}
