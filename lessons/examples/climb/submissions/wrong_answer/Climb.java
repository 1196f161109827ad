import java.util.Scanner;

public class Climb {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        int previous = in.nextInt();
        int length = 1;
        int longest = 1;
        for (int i = 1; i < n; i++) {
            int height = in.nextInt();
            if (height >= previous) {
                length++;
            } else {
                length = 1;
            }
            longest = Math.max(longest, length);
            previous = height;
        }
        System.out.println(longest);
    }
}
