void main(String[] args) throws IOException {
    int m = nextInt();
    int n = nextInt();
    int[] strength = new int[n];
    int[] stamina = new int[n];
    for (int i = 0; i < n; i++) {
        strength[i] = nextInt();
        stamina[i] = nextInt();
    }
    int[] worth = new int[n];
    Arrays.setAll(worth, i -> strength[i] * stamina[i]);
    System.out.println(totalStrength(strength, minutes(m, stamina, order(worth))));
}
