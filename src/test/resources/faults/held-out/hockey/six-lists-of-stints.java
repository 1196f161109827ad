import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

public class Main
{
    static class Athlete implements Comparable<Athlete>
    {
        int number;
        int skill;
        int energy;

        public int compareTo(Athlete other)
        {
            return Integer.compare(other.skill, skill);
        }
    }

    record Stint(int number, int from) { }

    public static void main(String[] args) throws IOException
    {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String[] words = input.readLine().split(" ");
        int length = Integer.parseInt(words[0]);
        int count = Integer.parseInt(words[1]);
        List<Athlete> team = new ArrayList<>();
        for (int i = 0; i < count; i++)
        {
            words = input.readLine().split(" ");
            Athlete a = new Athlete();
            a.number = i + 1;
            a.skill = Integer.parseInt(words[0]);
            a.energy = Integer.parseInt(words[1]);
            team.add(a);
        }
        Collections.sort(team);

        // Step 1: choose who plays. Those who play the whole match go to the front.
        LinkedList<Athlete> chosen = new LinkedList<>();
        long best = 0;
        int given = 0;
        for (int i = 0; given < 6 * length; i++)
        {
            Athlete a = team.get(i);
            a.energy = Math.min(a.energy, 6 * length - given);
            given += a.energy;
            best += (long) a.skill * a.energy;
            if (a.energy == length) chosen.addFirst(a);
            else chosen.addLast(a);
        }

        // Step 2: fill the six places one after another.
        List<List<Stint>> places = new ArrayList<>();
        int swaps = 0;
        for (int place = 0; place < 6; place++)
        {
            List<Stint> stints = new ArrayList<>();
            int clock = 0;
            while (clock < length)
            {
                Athlete a = chosen.getFirst();
                int part = Math.min(a.energy, length - clock);
                stints.add(new Stint(a.number, clock));
                clock += part;
                a.energy -= part;
                if (a.energy == 0) chosen.removeFirst();
            }
            swaps += stints.size() - 1;
            places.add(stints);
        }

        BufferedWriter output = new BufferedWriter(new OutputStreamWriter(System.out));
        output.write(best + "\n");
        for (List<Stint> s : places) output.write(s.get(0).number() + " ");
        output.write("\n" + swaps + "\n");
        for (List<Stint> s : places)
        {
            for (int j = 1; j < s.size(); j++)
                output.write(s.get(j).from() + " " + s.get(j - 1).number() + " " + s.get(j).number() + "\n");
        }
        output.close();
    }
}
