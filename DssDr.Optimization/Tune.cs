namespace DssDr.Optimization;
internal static class Tune
{
    public static int Int(string n, int d) => Environment.GetEnvironmentVariable("T_" + n) is { } s ? int.Parse(s) : d;
    public static double Dbl(string n, double d) => Environment.GetEnvironmentVariable("T_" + n) is { } s ? double.Parse(s) : d;
    public static readonly int V = Int("V", 0);
    public static readonly System.Diagnostics.Stopwatch W = System.Diagnostics.Stopwatch.StartNew();
    public static void Log(string s) => Console.Error.WriteLine($"[{W.ElapsedMilliseconds,6}] {s}");
    public static readonly long[] T = new long[16];
    public static long Now => System.Diagnostics.Stopwatch.GetTimestamp();
    public static void Add(int k, long t0) => Interlocked.Add(ref T[k], Now - t0);
    public static string Times => $"load {T[0] / 1000000} lp {T[1] / 1000000} price {T[2] / 1000000} narrow {T[3] / 1000000} sep {T[4] / 1000000} sb {T[5] / 1000000} fo {T[6] / 1000000} its {T[7]} lps {T[8]}";
}
