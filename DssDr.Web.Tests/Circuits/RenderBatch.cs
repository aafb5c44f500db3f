using System.Buffers.Binary;

namespace DssDr.Web.Tests.Circuits;

/// <summary>Applies a batch of Blazor's changes to a page, as its script does in a browser. The format is that of ASP.NET Core's RenderBatchWriter.</summary>
/// <param name="components">The page's components by their numbers; new ones are added.</param>
internal sealed class RenderBatch(byte[] bytes, Dictionary<int, Node> components)
{
    private const int EditBytes = 16;
    private const int FrameBytes = 20;

    private enum Edit
    {
        Insert = 1, Remove, SetAttribute, RemoveAttribute, SetText, StepIn, StepOut, SetMarkup, Move, EndMoves,
    }

    private enum Frame
    {
        Element = 1, Text, Attribute, Component, Region, Markup = 8,
    }

    /// <summary>The batch ends with the positions of its five tables, in this order.</summary>
    private enum Table
    {
        Changes, Frames, GoneComponents, GoneHandlers, Strings,
    }

    public void Apply()
    {
        foreach (var change in Numbers(Table.Changes))
        {
            Apply(components[Int(change)], firstEdit: change + 8, edits: Int(change + 4));
        }

        foreach (var gone in Numbers(Table.GoneComponents))
        {
            components.Remove(gone);
        }
    }

    private void Apply(Node parent, int firstEdit, int edits)
    {
        Stack<Node> above = [];
        List<(Node Child, int To)> moves = [];
        for (var at = firstEdit; at < firstEdit + (edits * EditBytes); at += EditBytes)
        {
            var (index, other) = (Int(at + 4), Int(at + 8));
            var frame = Start(Table.Frames) + 4 + (other * FrameBytes);
            switch ((Edit)Int(at))
            {
                case Edit.Insert: parent.Children.InsertRange(index, Nodes(frame, frame + Length(frame), parent)); break;
                case Edit.Remove: parent.Children.RemoveAt(index); break;
                case Edit.SetAttribute: SetAttribute(parent.Children[index], frame); break;
                case Edit.RemoveAttribute: parent.Children[index].Attributes.Remove(Text(at + 12)!); break;
                case Edit.SetText or Edit.SetMarkup: parent.Children[index].Content = Text(frame + 4) ?? ""; break;
                case Edit.StepIn:
                    above.Push(parent);
                    parent = parent.Children[index];
                    break;
                case Edit.StepOut: parent = above.Pop(); break;
                case Edit.Move: moves.Add((parent.Children[index], other)); break;
                case Edit.EndMoves:
                    moves.ForEach(move => parent.Children[move.To] = move.Child);
                    moves.Clear();
                    break;
            }
        }
    }

    /// <summary>The nodes of a run of frames. Attributes among them are the parent's.</summary>
    private List<Node> Nodes(int first, int end, Node parent)
    {
        List<Node> nodes = [];
        for (var frame = first; frame < end; frame += Length(frame))
        {
            switch ((Frame)Int(frame))
            {
                case Frame.Element:
                    var element = new Node { Tag = Text(frame + 8) };
                    element.Children.AddRange(Nodes(frame + FrameBytes, frame + Length(frame), element));
                    nodes.Add(element);
                    break;
                case Frame.Text or Frame.Markup: nodes.Add(new Node { Content = Text(frame + 4) ?? "" }); break;
                case Frame.Attribute: SetAttribute(parent, frame); break;
                case Frame.Component: nodes.Add(components[Int(frame + 8)] = new Node()); break;
                case Frame.Region: nodes.AddRange(Nodes(frame + FrameBytes, frame + Length(frame), parent)); break;
            }
        }

        return nodes;
    }

    private void SetAttribute(Node element, int frame)
    {
        var name = Text(frame + 4)!;
        element.Attributes[name] = Text(frame + 8);
        if (BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(frame + 12)) is > 0 and var handler)
        {
            element.Handlers[name] = handler;
        }
    }

    /// <summary>In bytes, with all frames below this one.</summary>
    private int Length(int frame) => FrameBytes * ((Frame)Int(frame) is Frame.Element or Frame.Component or Frame.Region ? Int(frame + 4) : 1);

    private IEnumerable<int> Numbers(Table table) => Enumerable.Range(1, Int(Start(table))).Select(i => Int(Start(table) + (4 * i)));

    private int Start(Table table) => Int(bytes.Length - 20 + (4 * (int)table));

    private int Int(int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private string? Text(int at)
    {
        if (Int(at) < 0)
        {
            return null;
        }

        var start = Int(Start(Table.Strings) + (4 * Int(at)));
        using var reader = new BinaryReader(new MemoryStream(bytes, start, bytes.Length - start));
        return reader.ReadString();
    }
}
