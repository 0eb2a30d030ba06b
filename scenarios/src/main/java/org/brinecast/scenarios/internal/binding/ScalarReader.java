package org.brinecast.scenarios.internal.binding;

import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;

/** Reads the values that are one piece of text. */
public final class ScalarReader {
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})-(\\d{1,2})-(\\d{1,2})(?:[T ]+(\\d{1,2}):(\\d{2})(?::(\\d{2}))?)?");

    private ScalarReader() {}

    static Object read(Class<?> type, Key key, Place place) {
        if (type == double.class || type == Double.class) {
            return quantity(key, place);
        }
        if (type == int.class || type == Integer.class) {
            return whole(key, place);
        }
        if (type == boolean.class || type == Boolean.class) {
            return choice(List.of("false", "true"), place) == 1;
        }
        if (type == String.class) {
            return place.text();
        }
        if (type == LocalDateTime.class) {
            return dateTime(place.text(), place);
        }
        return type.isEnum() ? type.getEnumConstants()[choice(Key.choices(type), place)] : parsed(type, place);
    }

    /** A number with its unit, in SI units and within the key's bounds. */
    public static double quantity(Key key, Place place) {
        String text = place.text();
        double value;
        try {
            value = Units.parse(text, key.unit());
        } catch (IllegalArgumentException e) {
            throw place.refusal(String.valueOf(e.getMessage()));
        }
        if (!key.bounds().allow(value)) {
            throw place.refusal("is " + Spelling.quote(text) + ", but must be "
                    + key.bounds().wording(key.unit()) + Plausibility.slip(key, value, text));
        }
        return value;
    }

    private static int whole(Key key, Place place) {
        double value = quantity(key, place);
        if (value != (int) value) {
            throw place.refusal(
                    "is " + Spelling.quote(place.text()) + ", but must be a whole number below 2,000,000,000");
        }
        return (int) value;
    }

    private static int choice(List<String> choices, Place place) {
        int index = choices.indexOf(
                place.text().strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-'));
        if (index < 0) {
            throw place.refusal(
                    "is " + Spelling.quote(place.text()) + ", but must be one of " + String.join(", ", choices));
        }
        return index;
    }

    public static LocalDateTime dateTime(String text, Place place) {
        Matcher date = DATE.matcher(text.strip());
        try {
            if (date.matches()) {
                int[] fields = IntStream.rangeClosed(1, 6)
                        .map(i -> date.group(i) == null ? 0 : Integer.parseInt(date.group(i)))
                        .toArray();
                return LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
            }
        } catch (DateTimeException e) {
            throw place.refusal(Spelling.quote(text) + " is not in the calendar; check the month, day and hour");
        }
        throw place.refusal(Spelling.quote(text)
                + " is not a date; write it as 2025-01-31 or 2025-01-31T06:00, in standard time with no zone");
    }

    /** Any other type reads itself, by {@code static parse(String)}. */
    private static Object parsed(Class<?> type, Place place) {
        String text = place.text();
        try {
            Method parse = type.getMethod("parse", String.class);
            parse.setAccessible(true);
            return parse.invoke(null, text);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IllegalArgumentException refused) {
                throw place.refusal(String.valueOf(refused.getMessage()));
            }
            throw new LinkageError(
                    type.getName() + " cannot be a parameter: it has no working static parse(String)", e);
        }
    }
}
