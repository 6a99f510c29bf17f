package fixity

/** Every unit that `Quantity` knows. Each lists only the spellings that mean it. */
internal object UnitTable : UnitLookup(
	emptyList(), emptyList(), emptyList(), emptyList(), emptyList(), emptyList(), // slot: tables
)
// slot: kinds
