import java.io.*;
import java.nio.file.*;
import java.util.*;

/** Replays a schedule. It is called with three files: the input, the output and a right answer. */
public class Checker {
    record Session(int scooter, int charger, long from, long to) {}

    public static void main(String[] args) throws IOException {
        Numbers input = new Numbers(args[0]);
        Numbers output = new Numbers(args[1]);
        int n = (int) input.next();
        int m = (int) input.next();
        long time = output.next();
        long count = output.next();
        if (count < 1 || count > 2L * n) {
            reject("The number of sessions is %d, and must be from 1 to %d.",
                    "Число сеансов равно %d, а должно быть от 1 до %d.", count, 2 * n);
        }
        List<Session> sessions = new ArrayList<>();
        long[] charged = new long[n + 1];
        for (int i = 1; i <= count; i++) {
            Session session = read(output, i, n, m, time);
            sessions.add(session);
            charged[session.scooter] += session.to - session.from;
        }
        if (output.hasNext()) {
            malformed("The output goes on after the last of its sessions.", "После последнего сеанса вывод продолжается.");
        }
        for (int scooter = 1; scooter <= n; scooter++) {
            long need = input.next();
            if (charged[scooter] != need) {
                reject("Scooter %d is charged for %d min, and needs %d.",
                        "Самокат %d заряжается %d мин, а нужно %d.", scooter, charged[scooter], need);
            }
        }
        refuseOverlaps(sessions, n, m);
        long least = new Numbers(args[2]).next();
        if (time > least) {
            reject("The schedule keeps the rules, but T is %d, and %d is enough.",
                    "Расписание не нарушает правил, но T равно %d, а хватит и %d.", time, least);
        }
        if (time < least) {
            System.out.println("The schedule is better than the answer.");
            System.exit(3);
        }
    }

    static Session read(Numbers output, int number, int n, int m, long time) {
        long scooter = output.next();
        long charger = output.next();
        long from = output.next();
        long to = output.next();
        if (scooter < 1 || scooter > n) {
            reject("Session %d names scooter %d, but they are numbered from 1 to %d.",
                    "В сеансе %d указан самокат %d, а их номера — от 1 до %d.", number, scooter, n);
        }
        if (charger < 1 || charger > m) {
            reject("Session %d names charger %d, but they are numbered from 1 to %d.",
                    "В сеансе %d указана зарядка %d, а их номера — от 1 до %d.", number, charger, m);
        }
        if (from < 0 || from >= to || to > time) {
            reject("Session %d runs from %d to %d, which breaks 0 ≤ start < end ≤ T = %d.",
                    "Сеанс %d идёт с %d до %d, а нужно 0 ≤ начало < конец ≤ T = %d.", number, from, to, time);
        }
        return new Session((int) scooter, (int) charger, from, to);
    }

    /** In order of time, a session may start only when its charger and its scooter are both free. */
    static void refuseOverlaps(List<Session> sessions, int n, int m) {
        sessions.sort((a, b) -> Long.compare(a.from, b.from));
        Session[] lastOfScooter = new Session[n + 1];
        Session[] lastOfCharger = new Session[m + 1];
        for (Session session : sessions) {
            Session before = lastOfCharger[session.charger];
            if (before != null && before.to > session.from) {
                reject("At minute %d, charger %d has two sessions at once, of scooters %d and %d.",
                        "В минуту %d на зарядке %d идут сразу два сеанса, самокатов %d и %d.",
                        session.from, session.charger, before.scooter, session.scooter);
            }
            before = lastOfScooter[session.scooter];
            if (before != null && before.to > session.from) {
                reject("At minute %d, scooter %d is on chargers %d and %d at once.",
                        "В минуту %d самокат %d стоит сразу на зарядках %d и %d.",
                        session.from, session.scooter, before.charger, session.charger);
            }
            lastOfCharger[session.charger] = session;
            lastOfScooter[session.scooter] = session;
        }
    }

    static void reject(String english, String russian, Object... numbers) {
        System.out.println("en: " + english.formatted(numbers));
        System.out.println("ru: " + russian.formatted(numbers));
        System.exit(1);
    }

    static void malformed(String english, String russian) {
        System.out.println("en: " + english);
        System.out.println("ru: " + russian);
        System.exit(2);
    }

    /** The whole numbers of a file. StreamTokenizer would let 1.5 pass, and Scanner is slow. */
    static class Numbers {
        final byte[] text;
        int at;

        Numbers(String file) throws IOException {
            text = Files.readAllBytes(Path.of(file));
        }

        boolean hasNext() {
            while (at < text.length && isSpace(text[at])) {
                at++;
            }
            return at < text.length;
        }

        long next() {
            if (!hasNext()) {
                malformed("The output ends too soon: it needs T, the number of sessions, and four numbers for each.",
                        "Вывод кончился слишком рано: нужны T, число сеансов и по четыре числа на каждый.");
            }
            boolean negative = text[at] == '-';
            int start = negative ? ++at : at;
            long value = 0;
            while (at < text.length && text[at] >= '0' && text[at] <= '9') {
                value = value * 10 + text[at++] - '0';
            }
            if (at == start || at - start > 18 || (at < text.length && !isSpace(text[at]))) {
                malformed("The output may hold only whole numbers, of up to 18 digits.",
                        "В выводе могут быть только целые числа, не длиннее 18 цифр.");
            }
            return negative ? -value : value;
        }

        static boolean isSpace(byte letter) {
            return letter >= 0 && letter <= ' ';
        }
    }
}
