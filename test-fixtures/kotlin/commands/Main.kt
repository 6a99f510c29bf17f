// Answers each call of the conformance package's line protocol with a line, and `?` with the default locale.
package commands

import java.util.Locale
import kotlin.time.Duration.Companion.nanoseconds

private fun unescaped(text: String): String =
	text.replace(Regex("%(.{4})")) { it.groupValues[1].toInt(16).toChar().toString() }

private fun escaped(text: String): String = buildString {
	for (each in text) append(if (each in ' '..'~' && each != '%') each else "%" + each.code.toString(16).padStart(4, '0'))
}

private fun decode(word: String): Any? {
	val body = unescaped(word.drop(1))
	return when (word.first()) {
		'n' -> null
		'b' -> body.toBooleanStrict()
		'x' -> Double.fromBits(body.toULong(16).toLong())
		's' -> body
		't' -> body.toLong().nanoseconds
		'c' -> Class.forName(body)
		'u' -> Class.forName(body.substringBeforeLast('.')).getField(body.substringAfterLast('.')).get(null)
		'?' -> Locale.getDefault().toLanguageTag()
		else -> word.toBigInteger().toLong()
	}
}

/** Only a 64-bit integer is answered as an integer. */
private fun encode(value: Any?): String = when (value) {
	is Long, is ULong -> "$value"
	is UByte, is UShort, is UInt -> encode(value.toString().toDouble())
	is Number -> "x" + value.toDouble().toRawBits().toULong().toString(16)
	else -> "s" + escaped(value.toString())
}

private fun call(member: String, operands: List<Any?>): Any? {
	val receiver = checkNotNull(operands.first())
	val type = receiver as? Class<*> ?: receiver.javaClass
	return when {
		member == "toString" && operands.size == 1 -> receiver.toString()
		member == "equals" -> (receiver == operands[1]).also { check(!it || receiver.hashCode() == operands[1].hashCode()) }
		else -> callOn(type.canonicalName, if (receiver === type) "::$member" else member, Operands(operands))
	}
}

private fun answer(line: String): String {
	val stack = mutableListOf<Any?>()
	val kept = mutableMapOf<Any?, Any?>()
	for (word in line.split(' ')) {
		if (word.first() != '.') {
			stack.add(decode(word))
			continue
		}
		val (member, count) = word.drop(1).split('/')
		val operands = List(count.toInt() + 1) { stack.removeAt(stack.lastIndex) }.asReversed()
		stack.add(if (member == "kept") kept.getOrPut(operands[1]) { operands[0] } else call(member, operands))
	}
	return encode(stack.last())
}

fun main() {
	val output = System.out.bufferedWriter()
	for (line in System.`in`.bufferedReader().lineSequence()) {
		val result = runCatching { answer(line) }.getOrElse {
			val failure = when (it) {
				is NumberFormatException -> "unreadable"
				is IllegalArgumentException -> "argument"
				is IndexOutOfBoundsException -> "index"
				// FixedPointException, DimensionException and ArithmeticException.
				else -> it.javaClass.simpleName.removeSuffix("Exception").replaceFirstChar(Char::lowercase)
			}
			"!$failure\t${escaped(it.message.orEmpty())}"
		}
		output.write("$result\n")
	}
	output.flush()
}
