using System.Diagnostics.CodeAnalysis;
using static Vendors.Sdk.Quickbase.QuickbaseExpression;
using Date = Vendors.Sdk.Quickbase.QuickbaseExpression<System.DateOnly>;
using Duration = Vendors.Sdk.Quickbase.QuickbaseExpression<System.TimeSpan>;
using Flag = Vendors.Sdk.Quickbase.QuickbaseExpression<bool>;
using Instant = Vendors.Sdk.Quickbase.QuickbaseExpression<System.DateTimeOffset>;
using Number = Vendors.Sdk.Quickbase.QuickbaseExpression<decimal>;
using Text = Vendors.Sdk.Quickbase.QuickbaseExpression<string>;
using Time = Vendors.Sdk.Quickbase.QuickbaseExpression<System.TimeOnly>;

namespace Vendors.Sdk.Quickbase;

/// <summary>The operators of the formula language, for the types that have them.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The rule takes extension blocks, which have no names, for namesakes.")]
public static class QuickbaseExpressionOperators
{
    extension(Number)
    {
        /// <summary>Their sum.</summary>
        public static Number operator +(Number left, Number right) => Join<decimal>(left, "+", right);

        /// <summary>Their difference.</summary>
        public static Number operator -(Number left, Number right) => Join<decimal>(left, "-", right);

        /// <summary>Their product.</summary>
        public static Number operator *(Number left, Number right) => Join<decimal>(left, "*", right);

        /// <summary>Their quotient, with any fraction.</summary>
        public static Number operator /(Number left, Number right) => Join<decimal>(left, "/", right);
    }

    extension(Duration)
    {
        /// <summary>Both lengths together.</summary>
        public static Duration operator +(Duration left, Duration right) => Join<TimeSpan>(left, "+", right);

        /// <summary>The difference in length, which may be negative.</summary>
        public static Duration operator -(Duration left, Duration right) => Join<TimeSpan>(left, "-", right);

        /// <summary>The duration, so many times.</summary>
        public static Duration operator *(Duration left, Number right) => Join<TimeSpan>(left, "*", right);

        /// <summary>The duration, so many times.</summary>
        public static Duration operator *(Number left, Duration right) => Join<TimeSpan>(left, "*", right);

        /// <summary>One of so many equal parts.</summary>
        public static Duration operator /(Duration left, Number right) => Join<TimeSpan>(left, "/", right);

        /// <summary>How often the second fits into the first.</summary>
        public static Number operator /(Duration left, Duration right) => Join<decimal>(left, "/", right);
    }

    extension(Date)
    {
        /// <summary>The date so many whole days later.</summary>
        public static Date operator +(Date left, Duration right) => Join<DateOnly>(left, "+", right);

        /// <summary>The date so many whole days later.</summary>
        public static Date operator +(Duration left, Date right) => Join<DateOnly>(left, "+", right);

        /// <summary>The date so many whole days earlier.</summary>
        public static Date operator -(Date left, Duration right) => Join<DateOnly>(left, "-", right);

        /// <summary>The time from the second to the first.</summary>
        public static Duration operator -(Date left, Date right) => Join<TimeSpan>(left, "-", right);
    }

    extension(Instant)
    {
        /// <summary>The instant that much later.</summary>
        public static Instant operator +(Instant left, Duration right) => Join<DateTimeOffset>(left, "+", right);

        /// <summary>The instant that much later.</summary>
        public static Instant operator +(Duration left, Instant right) => Join<DateTimeOffset>(left, "+", right);

        /// <summary>The instant that much earlier.</summary>
        public static Instant operator -(Instant left, Duration right) => Join<DateTimeOffset>(left, "-", right);

        /// <summary>The time from the second to the first.</summary>
        public static Duration operator -(Instant left, Instant right) => Join<TimeSpan>(left, "-", right);
    }

    extension(Time)
    {
        /// <summary>The time of day that much later.</summary>
        public static Time operator +(Time left, Duration right) => Join<TimeOnly>(left, "+", right);

        /// <summary>The time of day that much later.</summary>
        public static Time operator +(Duration left, Time right) => Join<TimeOnly>(left, "+", right);

        /// <summary>The time of day that much earlier.</summary>
        public static Time operator -(Time left, Duration right) => Join<TimeOnly>(left, "-", right);

        /// <summary>The time from the second to the first.</summary>
        public static Duration operator -(Time left, Time right) => Join<TimeSpan>(left, "-", right);
    }

    extension(Text)
    {
        /// <summary>One text after the other.</summary>
        public static Text operator +(Text left, Text right) => Join<string>(left, "&", right);
    }

    extension(Flag)
    {
        /// <summary>Whether both hold.</summary>
        public static Flag operator &(Flag left, Flag right) => Join<bool>(left, "and", right);

        /// <summary>Whether either holds.</summary>
        public static Flag operator |(Flag left, Flag right) => Join<bool>(left, "or", right);

        /// <summary>Whether it does not hold.</summary>
        public static Flag operator !(Flag value) => Compose<bool>([value], texts => $"(not {texts[0]})");
    }

    /// <summary>The number raised to a power.</summary>
    public static Number Power(this Number number, Number exponent) => Join<decimal>(number, "^", exponent);

    /// <summary>Whether the text holds this part.</summary>
    public static Flag Contains(this Text text, Text part) => Call<bool>("Contains", text, part);

    /// <summary>Whether the list holds this text.</summary>
    public static Flag Contains(this QuickbaseExpression<IReadOnlyList<string>> list, Text item) => Call<bool>("Contains", list, item);

    /// <summary>How many items the list has.</summary>
    public static Number Count<TItem>(this QuickbaseExpression<IReadOnlyList<TItem>> list) => Call<decimal>("Size", list);
}
