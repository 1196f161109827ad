void main() {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt(), k = in.nextInt();
    int[] x = new int[n];
    for (int i = 0; i < n; i++) x[i] = in.nextInt();
    Set<String> seen = new HashSet<>();
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            for (int c = 0; c < n; c++)
                if (a != b && b != c && a != c
                        && Math.max(x[a], Math.max(x[b], x[c]))
                        / Math.min(x[a], Math.min(x[b], x[c])) <= k)
                    seen.add(x[a] + ":" + x[b] + ":" + x[c]);
    System.out.println(seen.size());
}
