package dev.handover.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** One {@code NAME=VALUE} of a repeatable option. picocli's own maps keep only a name's last value, and say nothing. */
public record NamedValue(String name, String value) {
    public static final class Converter implements ITypeConverter<NamedValue> {
        @Override
        public NamedValue convert(String text) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2) throw new TypeConversionException("it needs a name, then =, then a value");
            return new NamedValue(sides[0], sides[1]);
        }
    }
}
