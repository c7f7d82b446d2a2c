using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace Vendors.Sdk.AspNetCore;

/// <summary>Answers with what a handler returned. Any task with a result passes for a plain one, so the result is looked for.</summary>
internal static class HandlerResults
{
    private static readonly PropertyInfo Result = typeof(Task<>).GetProperty(nameof(Task<>.Result))!;

    public static async Task RunAsync(Task handling, HttpContext context)
    {
        await handling.ConfigureAwait(false);
        if (ResultOf(handling) is IResult result)
        {
            await result.ExecuteAsync(context).ConfigureAwait(false);
        }
    }

    private static object? ResultOf(Task finished)
    {
        for (Type? type = finished.GetType(); type is not null; type = type.BaseType)
        {
            if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Task<>))
            {
                Type value = type.GenericTypeArguments[0];
                bool canBeResult = value == typeof(object) || value.IsAssignableTo(typeof(IResult));
                return canBeResult ? ((PropertyInfo)type.GetMemberWithSameMetadataDefinitionAs(Result)).GetValue(finished) : null;
            }
        }

        return null;
    }
}
