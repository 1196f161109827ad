package etude.handin;

import etude.text.BadInput;

/** What may still be unpacked. One person's zips share one, so that nesting them multiplies nothing. */
final class ZipAllowance {
    final ZipKind kind;
    private int entries;
    private long bytes;

    ZipAllowance(ZipKind kind) {
        this.kind = kind;
        entries = kind.mostEntries;
        bytes = kind.mostBytes();
    }

    int entriesLeft() {
        return entries;
    }

    void takeEntries(int count) {
        entries -= count;
    }

    void takeBytes(long count, String zipName) {
        if (count > bytes) {
            throw tooLarge(zipName);
        }
        bytes -= count;
    }

    BadInput tooLarge(String zipName) {
        return new BadInput("handin.too-large", zipName, kind.mostMegabytes);
    }
}
