namespace DssDr.Optimization.Selection.Simplex;

/// <summary>The state of a linear program's variables: the columns, then one logical variable for each row.</summary>
internal sealed class Variables
{
    public int Count { get; private set; }

    public double[] Lower { get; private set; } = [];

    public double[] Upper { get; private set; } = [];

    public double[] Cost { get; private set; } = [];

    public double[] ReducedCost { get; private set; } = [];

    /// <summary>+1 at the lower bound, -1 at the upper, 0 where basic or fixed.</summary>
    public double[] Direction { get; private set; } = [];

    /// <summary>The steepest-edge weight of a basic variable; 0 for the others.</summary>
    public double[] Weight { get; private set; } = [];

    public void Clear() => Count = 0;

    public void Add(double lower, double upper, double cost, double weight, int direction)
    {
        Reserve(Count + 1);
        (Lower[Count], Upper[Count], Cost[Count], Weight[Count], Direction[Count]) = (lower, upper, cost, weight, direction);
        Count++;
    }

    /// <summary>The value of a variable that is not basic.</summary>
    public double AtBound(int variable) => Direction[variable] < 0 ? Upper[variable] : Lower[variable];

    public void CopyFrom(Variables other)
    {
        Reserve(Count = other.Count);
        Array.Copy(other.Lower, Lower, Count);
        Array.Copy(other.Upper, Upper, Count);
        Array.Copy(other.Cost, Cost, Count);
        Array.Copy(other.ReducedCost, ReducedCost, Count);
        Array.Copy(other.Direction, Direction, Count);
        Array.Copy(other.Weight, Weight, Count);
    }

    private void Reserve(int count)
    {
        var size = Buffers.Padded(count);
        if (Lower.Length < size)
        {
            size *= 2;
            (Lower, Upper, Cost) = (Buffers.Grown(Lower, size), Buffers.Grown(Upper, size), Buffers.Grown(Cost, size));
            (ReducedCost, Direction, Weight) = (Buffers.Grown(ReducedCost, size), Buffers.Grown(Direction, size), Buffers.Grown(Weight, size));
        }
    }
}
