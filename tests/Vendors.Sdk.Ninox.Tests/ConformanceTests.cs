using Vendors.Sdk.Conformance;

namespace Vendors.Sdk.Ninox.Tests;

public sealed class NinoxValues() : ValueSuite(new NinoxRig(isNinox4: false));

public sealed class NinoxFilters() : FilterSuite(new NinoxRig(isNinox4: false));

public sealed class NinoxListings() : ListingSuite(new NinoxRig(isNinox4: false));

public sealed class NinoxWrites() : WriteSuite(new NinoxRig(isNinox4: false));

public sealed class Ninox4Values() : ValueSuite(new NinoxRig(isNinox4: true));

public sealed class Ninox4Filters() : FilterSuite(new NinoxRig(isNinox4: true));

public sealed class Ninox4Listings() : ListingSuite(new NinoxRig(isNinox4: true));

public sealed class Ninox4Writes() : WriteSuite(new NinoxRig(isNinox4: true));
