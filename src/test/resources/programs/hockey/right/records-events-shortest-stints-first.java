package league;

import java.io.*;
import java.util.*;

public class Coach {
    record Player(int number, int strength, int minutes) {}

    record Event(int time, int number) {}

    public static void main(String[] args) throws IOException {
        var reader = new BufferedReader(new InputStreamReader(System.in));
        String[] header = reader.readLine().split(" ");
        int m = Integer.parseInt(header[0]);
        int n = Integer.parseInt(header[1]);
        var squad = new ArrayList<Player>();
        for (int number = 1; number <= n; number++) {
            String[] words = reader.readLine().split(" ");
            squad.add(new Player(number, Integer.parseInt(words[0]), Integer.parseInt(words[1])));
        }
        squad.sort(Comparator.comparingInt(Player::strength).reversed());

        var chosen = new ArrayList<Player>();
        long total = 0;
        int free = 6 * m;
        for (Player player : squad) {
            int share = Math.min(free, player.minutes());
            if (share == 0) break;
            chosen.add(new Player(player.number(), player.strength(), share));
            total += (long) share * player.strength();
            free -= share;
        }
        chosen.sort(Comparator.comparingInt(Player::minutes));

        var starters = new TreeSet<Integer>();
        var leaving = new ArrayList<Event>();
        var entering = new ArrayList<Event>();
        int clock = 0;
        for (Player player : chosen) {
            int end = clock + player.minutes();
            if (clock == 0 || end > m) starters.add(player.number());
            if (clock > 0) entering.add(new Event(clock, player.number()));
            clock = end % m;
            if (clock > 0) leaving.add(new Event(clock, player.number()));
        }
        // Whoever leaves at X may be paired with anyone who enters at X.
        leaving.sort(Comparator.comparingInt(Event::time));
        Collections.reverse(entering);
        entering.sort(Comparator.comparingInt(Event::time));

        var text = new StringBuilder().append(total).append('\n');
        text.append(String.join(" ", starters.stream().map(String::valueOf).toList())).append('\n');
        text.append(leaving.size());
        for (int i = 0; i < leaving.size(); i++) {
            text.append('\n').append(leaving.get(i).time());
            text.append(' ').append(leaving.get(i).number());
            text.append(' ').append(entering.get(i).number());
        }
        System.out.println(text);
    }
}
