package org.brinecast.datafiles.internal.cells;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads dates and times of day as people and programs write them, into {@link Stamps}. One parser serves a column and
 * remembers what it met. Digits allocate nothing, which java.time's parsers cannot offer.
 */
public final class StampParser {
    private static final int LONGEST = 100;
    private static final int BAD = -1000;
    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> WEEKDAYS =
            Set.of(("mon tue wed thu fri sat sun monday tuesday wednesday thursday friday "
                            + "saturday sunday mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag "
                            + "ma ti ke to pe la su maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai")
                    .split(" ", -1));
    private static final Map<String, Integer> ZONE_HOURS = new HashMap<>();

    static {
        String[] months = {
            "jan january januar januari janvier tammi tammikuu",
            "feb february februar februari février helmi helmikuu",
            "mar march mär märz mrz mars maart maalis maaliskuu",
            "apr april avril huhti huhtikuu",
            "may mai maj mei touko toukokuu",
            "jun june juni juin kesä kesäkuu",
            "jul july juli juillet heinä heinäkuu",
            "aug august augusti augustus août elo elokuu",
            "sep sept september septembre syys syyskuu",
            "oct october okt oktober octobre loka lokakuu",
            "nov november novembre marras marraskuu",
            "dec december dez dezember desember décembre joulu joulukuu"
        };
        for (int month = 0; month < months.length; month++) {
            for (String name : months[month].split(" ", -1)) {
                MONTHS.put(name, month + 1);
            }
        }
        for (String zone :
                "wet=0 west=1 bst=1 cet=1 mez=1 cest=2 mesz=2 eet=2 eest=3 est=-5 edt=-4 mst=-7 mdt=-6 pst=-8 pdt=-7"
                        .split(" ", -1)) {
            ZONE_HOURS.put(
                    zone.substring(0, zone.indexOf('=')), Integer.valueOf(zone.substring(zone.indexOf('=') + 1)));
        }
    }

    private final boolean dashStartsEnd;
    private char[] text = {};
    private int at;
    private int end;
    private int digits;
    private int first;
    private int second;
    private int third;
    private boolean dotted;
    private boolean intervals;

    /** In "2025-01-01 00:00-01:00", the dash starts either the interval's end or an offset from UTC. */
    StampParser(boolean dashStartsEnd) {
        this.dashStartsEnd = dashStartsEnd;
    }

    /** A parser for a column that begins with these two cells. */
    public static StampParser following(String firstCell, String secondCell) {
        StampParser parser = new StampParser(false);
        int one = Stamps.offset(parser.parse(firstCell));
        int two = Stamps.offset(parser.parse(secondCell));
        return new StampParser(one != two && firstCell.matches(".* \\d\\d?:\\d\\d-\\d\\d?:\\d\\d"));
    }

    /** Whether dates had dots between their parts, which only day-first countries write. */
    public boolean metDots() {
        return dotted;
    }

    /** Whether cells gave an interval, whose start was taken. */
    public boolean metIntervals() {
        return intervals;
    }

    long parse(String cell) {
        return parse(cell.toCharArray(), 0, cell.length());
    }

    public long parse(char[] characters, int from, int to) {
        text = characters;
        at = from;
        end = to;
        if (to == from || to - from > LONGEST) {
            return Stamps.NONE;
        }
        if (Character.isLetter(peek())) {
            if (WEEKDAYS.contains(word())) {
                skip(" ,.");
            } else {
                at = from;
            }
        }
        int start = at;
        if (date()) {
            return afterDate();
        }
        at = start;
        long clock = clockAlone();
        return clock < 0 ? Stamps.NONE : Stamps.ofClock(clock);
    }

    private boolean date() {
        if (Character.isLetter(peek())) {
            return monthFirstByName();
        }
        int leading = number();
        int leadingDigits = digits;
        if (leadingDigits == 8) {
            return set(leading / 10_000, leading / 100 % 100, leading % 100) && first >= 1000 && at < end;
        }
        if (leadingDigits == 0 || leadingDigits == 3 || leadingDigits > 4 || (leadingDigits == 4 && leading < 1000)) {
            return false;
        }
        char mark = peek();
        skip("-/. 年");
        if (Character.isLetter(peek())) {
            int month = MONTHS.getOrDefault(word(), 0);
            skip("-/., ");
            return leadingDigits == 4 ? set(leading, month, at == end ? 1 : number()) : set(year(), month, leading);
        }
        int middle = number();
        int middleDigits = digits;
        if ("-/.年".indexOf(mark) < 0 || middleDigits == 0) {
            return false;
        }
        if (at == end) {
            return leadingDigits == 4
                    ? set(leading, middle, 1)
                    : middleDigits == 4 && middle >= 1000 && set(middle, leading, 1);
        }
        dotted |= mark == '.';
        boolean marked = take(mark == '年' ? '月' : mark);
        if (!marked || !isDigit(peek())) {
            return leadingDigits <= 2
                    && leading > 0
                    && (marked || (peek() == ' ' && peek(1) != '-'))
                    && set(leading, middle, 0);
        }
        int last = number();
        take('日');
        if (leadingDigits == 4) {
            return digits <= 2 && set(leading, middle, last);
        }
        return digits == 4
                ? last >= 1000 && leading > 0 && set(leading, middle, last)
                : digits <= 2 && set(Stamps.SHORT + leading, middle, Stamps.SHORT + last);
    }

    /** Jan, Jan 2025, Jan-25, Jan 31 or January 31, 2025. */
    private boolean monthFirstByName() {
        int month = MONTHS.getOrDefault(word(), 0);
        boolean dashed = peek() == '-';
        skip("-/. ");
        int start = at;
        int day = number();
        if (digits == 0 || digits == 4 || (dashed && at == end)) {
            at = start;
            return set(year(), month, 1);
        }
        skip("-/, ");
        return set(year(), month, day);
    }

    /** The year that follows, or 0 if a time of day or nothing does. */
    private int year() {
        int start = at;
        int year = number();
        if (peek() != ':' && (digits == 2 || (digits == 4 && year >= 1000))) {
            return digits == 2 ? Stamps.century(year) : year;
        }
        at = start;
        return 0;
    }

    private boolean set(int firstPart, int secondPart, int thirdPart) {
        first = firstPart;
        second = secondPart;
        third = thirdPart;
        return second > 0 && third >= 0;
    }

    private long afterDate() {
        boolean gap = peek() == ' ';
        skip(" ,T_:");
        if (peek() == 'k' && word().startsWith("kl")) {
            skip(". ");
        }
        long clock = 0;
        int offset = Stamps.NO_OFFSET;
        if (isDigit(peek())) {
            clock = clock(true);
            gap = peek() == ' ';
            skip(" ");
            if (at < end && !startsEnd(gap)) {
                offset = offset();
                gap = true;
                skip(" ");
            }
        }
        boolean whole = at == end || peek() == '[' || peek() == '(';
        if (!whole && (startsEnd(gap) || peek() == '/')) {
            intervals = true;
            whole = true;
        }
        return whole && offset != BAD ? Stamps.of(first, second, third, clock, offset) : Stamps.NONE;
    }

    private boolean startsEnd(boolean afterGap) {
        return peek() == '–' || peek() == '/' || (peek() == '-' && (dashStartsEnd || (afterGap && peek(1) == ' ')));
    }

    /** 14:30, 2 PM, 14:00 - 15:00 or 14-15; negative if none. The hours may pass 24. */
    private long clockAlone() {
        int start = at;
        long clock = clock(false);
        boolean bare = at - start <= 2;
        skip(" ");
        if (clock >= 0 && (take('-') || take('–'))) {
            skip(" ");
            long until = clock(false);
            intervals = true;
            return at == end && until >= 0 && (!bare || (until - clock + Stamps.DAY) % Stamps.DAY == Stamps.HOUR)
                    ? clock
                    : -1;
        }
        return at == end && !bare ? clock : -1;
    }

    /** In milliseconds; negative if there is none. */
    private long clock(boolean afterDate) {
        int hour = number();
        int minute = 0;
        int seconds = 0;
        char mark = peek();
        if (digits == 0) {
            return -1;
        } else if ((mark == ':' || (afterDate && mark == '.')) && isDigit(peek(1))) {
            at++;
            minute = number();
            if (!take(mark)) {
                return minute > 59 || digits != 2 ? -1 : halfDay(hour, 60_000L * minute);
            }
            seconds = number();
        } else if (afterDate && digits == 6) {
            seconds = hour % 100;
            minute = hour / 100 % 100;
            hour /= 10_000;
        } else if (afterDate && digits == 4) {
            return hour % 100 > 59 ? -1 : hour / 100 * Stamps.HOUR + 60_000L * (hour % 100);
        } else {
            return digits > 2 ? -1 : halfDay(hour, 0);
        }
        double fraction = 0;
        if (take('.') || take(',')) {
            for (double weight = 100; isDigit(peek()); weight /= 10) {
                fraction += weight * (text[at++] - '0');
            }
        }
        return minute > 59 || seconds > 60
                ? -1
                : halfDay(hour, 60_000L * minute + 1000L * seconds + Math.round(fraction));
    }

    private long halfDay(int hour, long rest) {
        int letter = peek() == ' ' ? 1 : 0;
        int half = "aApP".indexOf(peek(letter));
        int dot = peek(letter + 1) == '.' ? 1 : 0;
        if (half < 0 || Character.toLowerCase(peek(letter + dot + 1)) != 'm') {
            return hour * Stamps.HOUR + rest;
        }
        at += letter + dot + 2;
        take('.');
        return hour > 12 ? -1 : (hour % 12 + half / 2 * 12) * Stamps.HOUR + rest;
    }

    /** In quarter hours. */
    private int offset() {
        if (take('Z')) {
            return 0;
        }
        if (Character.isLetter(peek())) {
            String name = word();
            if (name.equals("uhr") || name.equals("cst") || name.equals("cdt")) {
                return Stamps.NO_OFFSET; // CST is both Chicago's and China's.
            }
            if (!name.equals("utc") && !name.equals("gmt")) {
                Integer hours = ZONE_HOURS.get(name);
                return hours == null ? BAD : 4 * hours;
            }
            if (peek() != '+' && peek() != '-') {
                return 0;
            }
        }
        int sign = take('+') ? 1 : take('-') ? -1 : 0;
        if (sign == 0) {
            return Stamps.NO_OFFSET;
        }
        int hours = number();
        int minutes = digits == 4 ? hours % 100 : 0;
        hours /= digits == 4 ? 100 : 1;
        minutes = take(':') ? number() : minutes;
        return digits == 0 || hours > 24 || minutes > 45 || minutes % 15 != 0 ? BAD : sign * (4 * hours + minutes / 15);
    }

    /** Up to eight digits. */
    private int number() {
        int value = 0;
        for (digits = 0; digits < 8 && isDigit(peek()); digits++) {
            value = 10 * value + (text[at++] - '0');
        }
        return value;
    }

    private String word() {
        int start = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return new String(text, start, at - start).toLowerCase(Locale.ROOT);
    }

    private char peek() {
        return peek(0);
    }

    private char peek(int ahead) {
        char c = at + ahead < end ? text[at + ahead] : '\n';
        return c == '\u00a0' || c == '\u202f' ? ' ' : c;
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void skip(String characters) {
        while (!isDigit(peek()) && characters.indexOf(peek()) >= 0) {
            at++;
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
