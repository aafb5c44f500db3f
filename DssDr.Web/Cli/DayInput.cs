using System.CommandLine;
using System.Globalization;
using DssDr.Domain;
using DssDr.Web.Files;

namespace DssDr.Web.Cli;

internal sealed class DayInput
{
    private readonly Argument<string> _path = new("DAY") { Description = "A folder of CSV files." };
    private readonly Option<string> _date = new("--date") { HelpName = "YYYY-MM-DD", Description = "The delivery date, where the orders hold several." };

    public void AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_date);
    }

    public Day Read(ParseResult arguments, TextWriter error)
    {
        var data = DataReader.ReadPath(arguments.GetRequiredValue(_path));
        return new Day(arguments.GetValue(_date) is { } date ? DateOnly.Parse(date, CultureInfo.InvariantCulture) : data.Orders[0].DeliveryDate, data);
    }
}
