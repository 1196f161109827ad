import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
