package fixity

internal fun writeJson(fields: Map<String, String>): String =
	fields.entries.joinToString(",", "{", "}") { (key, text) ->
		text.asIterable().joinToString("", "\"$key\":\"", "\"") {
			when {
				it == '"' || it == '\\' -> "\\$it"
				it < ' ' -> "\\u" + it.code.toString(16).padStart(4, '0')
				else -> "$it"
			}
		}
	}

/** Reads a JSON object of strings: one for each of the [keys], and any that are [optional]. */
internal class JsonReader(
	private val reader: AmountReader,
	private val keys: List<String>,
	private val optional: List<String> = emptyList(),
) {
	private val json = reader.text
	private var position = 0

	fun readFields(): Map<String, String> {
		val fields = mutableMapOf<String, String>()
		expect('{')
		do {
			val key = readString()
			expect(':')
			if (fields.put(key, readString()) != null) fail()
		} while (takes(','))
		expect('}')
		skipSpace()
		if (position < json.length || fields.keys.filter { it !in optional }.toSet() != keys.toSet()) fail()
		return fields
	}

	private fun fail(): Nothing {
		val others = if (optional.isEmpty()) "" else ", and any of ${optional.joinToString()}"
		reader.fail("it must be a JSON object with just the strings ${keys.joinToString()}$others")
	}

	private fun skipSpace() {
		while (position < json.length && json[position] in " \t\n\r") position++
	}

	private fun takes(character: Char): Boolean {
		skipSpace()
		return (json.getOrNull(position) == character).also { if (it) position++ }
	}

	private fun expect(character: Char) {
		if (!takes(character)) fail()
	}

	private fun next(): Char = json.getOrNull(position++)?.takeIf { it >= ' ' } ?: fail()

	private fun readString(): String = buildString {
		expect('"')
		while (true) {
			when (val character = next()) {
				'"' -> break
				'\\' -> append(readEscape())
				else -> append(character)
			}
		}
	}

	private fun readEscape(): Char = when (val escape = next()) {
		'u' -> (1..4).fold(0) { code, _ ->
			code * 16 + (next().takeIf { it <= 'f' }?.digitToIntOrNull(16) ?: fail())
		}.toChar()
		else -> "\"\\/\b\u000C\n\r\t".getOrNull("\"\\/bfnrt".indexOf(escape)) ?: fail()
	}
}
