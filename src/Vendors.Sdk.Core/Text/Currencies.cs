using System.Collections.Frozen;

namespace Vendors.Sdk.Authoring;

/// <summary>ISO 4217 exponents, with withdrawn codes that old records may still carry.</summary>
public static class Currencies
{
    private static readonly (int Exponent, string Codes)[] Groups =
    [
        (0, "BIF BYR CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
        (3, "BHD IQD JOD KWD LYD OMR TND"),
        (4, "CLF UYW"),
        (2, "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF CHW CNY"),
        (2, "COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS"),
        (2, "INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRO MRU MUR MVR MWK MXN MXV MYR MZN"),
        (2, "NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STD STN"),
        (2, "SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VEF VES WST XAD XCD XCG YER ZAR ZMW ZWG ZWL"),
    ];

    private static readonly FrozenDictionary<string, int> Exponents =
        Groups.SelectMany(group => group.Codes.Split(' ').Select(code => KeyValuePair.Create(code, group.Exponent))).ToFrozenDictionary();

    /// <summary>How many decimals an upper-case currency code has; null if it is not known.</summary>
    public static int? ExponentOf(string code) => Exponents.TryGetValue(code, out int exponent) ? exponent : null;
}
