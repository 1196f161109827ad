void main() {
    Scanner in = new Scanner(System.in);
    int m = in.nextInt(), n = in.nextInt();
    List<int[]> fit = new ArrayList<>();
    for (int player = 1; player <= n; player++) {
        int strength = in.nextInt(), stamina = in.nextInt();
        if (stamina == m) fit.add(new int[] {player, strength});
    }
    fit.sort((a, b) -> Integer.compare(b[1], a[1]));
    long total = 0;
    for (int i = 0; i < 6; i++) total += (long) fit.get(i)[1] * m;
    System.out.println(total);
    for (int i = 0; i < 6; i++) System.out.print(fit.get(i)[0] + " ");
    System.out.println("\n0");
}
