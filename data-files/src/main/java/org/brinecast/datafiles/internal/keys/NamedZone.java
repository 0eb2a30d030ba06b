package org.brinecast.datafiles.internal.keys;

import static org.brinecast.engine.Si.DAY;
import static org.brinecast.engine.Si.HOUR;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.jspecify.annotations.Nullable;

/** A time zone as a user names it: a fixed offset, or a region with its daylight saving. */
public final class NamedZone {
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?(?: ?h)?");

    private final ZoneId id;

    public NamedZone(ZoneId id) {
        this.id = id;
    }

    /** Reads {@code UTC}, {@code UTC+2}, {@code +05:30} or {@code Europe/Helsinki}. */
    public static NamedZone parse(String text) {
        String name = text.strip().replace('−', '-');
        Matcher offset = OFFSET.matcher(name);
        try {
            if (offset.matches()) {
                int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
                int seconds = HOUR * Integer.parseInt(offset.group(2)) + 60 * minutes;
                return ofOffset(offset.group(1).equals("-") ? -seconds : seconds);
            }
            if (name.toUpperCase(Locale.ROOT).matches("UTC|GMT|Z")) {
                return ofOffset(0);
            }
            return new NamedZone(ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name)));
        } catch (DateTimeException e) {
            String nearest = Spelling.nearest(
                            name, ZoneId.getAvailableZoneIds().stream().sorted().toList())
                    .orElse("Europe/Helsinki");
            throw new IllegalArgumentException(
                    Spelling.quote(text) + " is not a time zone: write one like UTC, UTC+2 or " + nearest, e);
        }
    }

    /** The zone that is always this many seconds ahead of UTC. */
    public static NamedZone ofOffset(int seconds) {
        return new NamedZone(ZoneOffset.ofTotalSeconds(seconds));
    }

    /** How many seconds the zone's standard time is ahead of UTC, at a time in seconds since 1970. */
    public int standardOffset(long time) {
        // Ireland's law calls its summer time standard, so take the lesser offset of the two half-years.
        return Math.min(offset(time - 91 * DAY), Math.min(offset(time + 91 * DAY), offset(time)));
    }

    private int offset(long time) {
        return id.getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    }

    public ZoneId id() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedZone zone && id.equals(zone.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id instanceof ZoneOffset ? "UTC" + id.getId().replace("Z", "") : id.getId();
    }
}
