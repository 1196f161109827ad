import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

public class Main {
    record Karta(long chislo, int skolko) {
        boolean para() {
            return skolko >= 2;
        }
    }

    static long reshenie(TreeMap<Integer, Integer> karty, int k) {
        ArrayDeque<Karta> okno = new ArrayDeque<>();
        long otvet = 0;
        long par = 0;
        for (Map.Entry<Integer, Integer> e : karty.entrySet()) {
            Karta max = new Karta(e.getKey(), e.getValue());
            // ubiraem slishkom malenkie
            while (!okno.isEmpty() && okno.peekFirst().chislo() * k < max.chislo()) {
                if (okno.peekFirst().para()) par--;
                okno.pollFirst();
            }
            long s = okno.size();
            otvet += s * (s - 1) * 3; // a b max
            otvet += par * 3; // a a max
            if (max.para()) otvet += s * 3; // a max max
            if (max.skolko() >= 3) otvet++;
            okno.addLast(max);
            if (max.para()) par++;
        }
        return otvet;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new FileReader("input.txt"));
        StringTokenizer st = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(st.nextToken());
        int k = Integer.parseInt(st.nextToken());
        TreeMap<Integer, Integer> karty = new TreeMap<>();
        st = new StringTokenizer(in.readLine());
        for (int i = 0; i < n; i++) {
            karty.merge(Integer.parseInt(st.nextToken()), 1, Integer::sum);
        }
        in.close();
        PrintWriter out = new PrintWriter("output.txt");
        out.println(reshenie(karty, k));
        out.close();
    }
}
