package etude.worker;

import etude.worker.wire.RunUsage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Int arithmetic that notes where it overflows. The last argument of each operation numbers its site in the code. */
public final class OverflowHooks {
    private static final int MOST_SITES = 32;
    private static final List<RunUsage.Overflow> SEEN = new CopyOnWriteArrayList<>();
    private static int mendedSite;

    private OverflowHooks() {}

    static void begin(int siteToMend) {
        SEEN.clear();
        mendedSite = siteToMend;
    }

    static List<RunUsage.Overflow> seen() {
        return SEEN;
    }

    public static int add(int left, int right, int site) {
        return checked((long) left + right, left + right, left, right, site);
    }

    public static int subtract(int left, int right, int site) {
        return checked((long) left - right, left - right, left, right, site);
    }

    public static int multiply(int left, int right, int site) {
        return checked((long) left * right, left * right, left, right, site);
    }

    public static int shift(int left, int right, int site) {
        return checked((long) left << (right & 31), left << right, left, right, site);
    }

    public static int narrow(long value, int site) {
        return checked(value, (int) value, value, 0, site);
    }

    public static int narrow(double value, int site) {
        return checked((long) value, (int) value, (long) value, 0, site);
    }

    public static int toShort(int value, int site) {
        return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, checked(value, (short) value, value, 0, site)));
    }

    public static int toChar(int value, int site) {
        return Math.max(0, Math.min(Character.MAX_VALUE, checked(value, (char) value, value, 0, site)));
    }

    public static int toByte(int value, int site) {
        return Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, checked(value, (byte) value, value, 0, site)));
    }

    private static int checked(long exact, int wrapped, long left, long right, int site) {
        if (exact == wrapped) {
            return wrapped;
        }
        boolean known = SEEN.size() >= MOST_SITES;
        for (RunUsage.Overflow event : SEEN) {
            known |= event.site() == site;
        }
        if (!known) {
            SEEN.add(new RunUsage.Overflow(site, left, right, wrapped));
        }
        // A cast from double already gives the bound itself, so the mended value is one less, to differ from it.
        return site == mendedSite
                ? (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE - 1, exact))
                : wrapped;
    }
}
