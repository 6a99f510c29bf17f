package recording

import java.io.File
import kotlin.metadata.*
import kotlin.metadata.jvm.KotlinClassMetadata

private val operators = mapOf(
	"plus" to "#0 + #1",
	"minus" to "#0 - #1",
	"times" to "#0 * #1",
	"div" to "#0 / #1",
	"rem" to "#0 % #1",
	"unaryMinus" to "-#0",
	"get" to "#0[#1]",
)

/** No class can lose these. */
private val inherited = setOf("equals", "hashCode")

/** Kotlin that uses declarations as a program can, with one line for each. It is compiled, but never run. */
private class Uses(private val packageName: String) {
	private val types = sortedMapOf<String, String>()

	fun nameOf(className: ClassName): String =
		className.replace('/', '.').removePrefix("$packageName.").replace(Regex("^kotlin\\.(collections\\.)?(?=[A-Z])"), "")

	private fun textOf(type: KmType): String {
		val classifier = type.classifier as? KmClassifier.Class ?: error("Cannot write a use of ${type.classifier}")
		val arguments = type.arguments.map { (variance, argument) ->
			val modifier = if (variance == KmVariance.INVARIANT) "" else "${variance?.name?.lowercase()} "
			if (argument == null) "*" else modifier + textOf(argument)
		}
		val list = if (arguments.isEmpty()) "" else arguments.joinToString(", ", "<", ">")
		return nameOf(classifier.name) + list + if (type.isNullable) "?" else ""
	}

	private fun valueOf(type: String): String {
		val name = "a" + type.replace(Regex("\\b[a-z]\\w*[. ]"), "").replace("?", "OrNull").filter(Char::isLetterOrDigit)
		check(types.getOrPut(name) { type } == type) { "$name stands for two types" }
		return name
	}

	private fun valueOf(type: KmType) = valueOf(textOf(type))

	/** By name, by position, and without the optional ones. A name before an unnamed argument pins its position too. */
	private fun callsOf(callee: String, parameters: List<KmValueParameter>): List<String> {
		fun named(parameter: KmValueParameter) = "${parameter.name} = ${valueOf(parameter.type)}"
		return listOf(
			parameters.map(::named),
			parameters.dropLast(1).map(::named) + parameters.takeLast(1).map { valueOf(it.type) },
			parameters.filterNot { it.declaresDefaultValue }.map(::named),
		).map { "$callee(${it.joinToString()})" }
	}

	private fun gives(type: String, expressions: List<String>) = "gives<$type>(${expressions.distinct().joinToString()})"

	private fun useOf(function: KmFunction, owner: String?): String {
		val receiver = function.receiverParameterType?.let(::valueOf) ?: owner
		val calls = callsOf(listOfNotNull(receiver, function.name).joinToString("."), function.valueParameters)
		val result = textOf(function.returnType)
		if (!function.isOperator) return gives(result, calls)

		val operands = listOf(receiver) + function.valueParameters.map { valueOf(it.type) }
		fun spelled(form: String) = form.replace(Regex("#(\\d)")) { "${operands[it.groupValues[1].toInt()]}" }
		val named = calls.take(1)
		return when (function.name) {
			in operators -> gives(result, named + spelled(operators.getValue(function.name)))
			"compareTo" -> "${gives(result, named)}; ${spelled("#0 < #1")}"
			"set" -> "${gives(result, calls)}; ${spelled("#0[#1] = #2")}"
			"iterator" -> "${gives(result, named)}; ${spelled("for (item in #0) continue")}"
			else -> gives(result, calls)
		}
	}

	private fun useOf(property: KmProperty, owner: String?): String {
		val access = listOfNotNull(property.receiverParameterType?.let(::valueOf) ?: owner, property.name).joinToString(".")
		val isSettable = property.setter?.visibility == Visibility.PUBLIC
		val write = if (isSettable) "; $access = ${valueOf(property.returnType)}" else ""
		return gives(textOf(property.returnType), listOf(access)) + write
	}

	fun ofMembers(container: KmDeclarationContainer, owner: String?): List<String> =
		container.functions.filter { it.visibility == Visibility.PUBLIC && it.name !in inherited }.map { useOf(it, owner) } +
			container.properties.filter { it.visibility == Visibility.PUBLIC }.map { useOf(it, owner) }

	fun ofClass(type: KmClass): List<String> {
		val name = nameOf(type.name)
		val isObject = type.kind == ClassKind.OBJECT || type.kind == ClassKind.COMPANION_OBJECT
		val value = if (isObject) name.removeSuffix(".Companion") else valueOf(name)
		val constructors = type.constructors.filter { it.visibility == Visibility.PUBLIC }
		val entries = type.kmEnumEntries.joinToString { "$name.${it.name}" }
		return ofMembers(type, value) +
			constructors.map { gives(name, callsOf(name, it.valueParameters)) } +
			type.supertypes.map(::textOf).filter { it != "Any" }.map { gives(it, listOf(value)) } +
			if (entries.isEmpty()) emptyList() else listOf("gives<Int>(when ($value) { $entries -> 0 })")
	}

	/** Short functions, since the JVM limits their size. */
	fun fileOf(imports: List<String>, lines: List<String>): String = buildString {
		appendLine("@file:OptIn(ExperimentalUnsignedTypes::class)\n\npackage uses.$packageName\n")
		for (name in imports) appendLine("import $packageName.$name")
		appendLine("\nprivate fun <T> gives(vararg results: T) {}\n")
		for ((name, type) in types) appendLine("private val $name: $type get() = TODO()")
		lines.sorted().chunked(100).forEachIndexed { index, chunk ->
			appendLine(chunk.joinToString("\n\t", "\nprivate fun part$index() {\n\t", "\n}"))
		}
	}
}

/** What the compiler recorded about each class and file of a package. */
private fun metadataOf(packageName: String): List<KotlinClassMetadata> =
	File("target/classes", packageName.replace('.', '/')).listFiles { file -> file.extension == "class" }!!
		.map { Class.forName("$packageName.${it.nameWithoutExtension}", false, Uses::class.java.classLoader) }
		.mapNotNull { it.getAnnotation(Metadata::class.java) }
		.map(KotlinClassMetadata::readStrict)

/** Takes a compiled package, and the folder for the uses of all its public declarations. */
fun main(arguments: Array<String>) {
	val (packageName, folder) = arguments
	val metadata = metadataOf(packageName)
	val classes = metadata.filterIsInstance<KotlinClassMetadata.Class>().associate { it.kmClass.name to it.kmClass }
	fun isPublic(name: ClassName): Boolean =
		classes[name]?.visibility == Visibility.PUBLIC && ('.' !in name || isPublic(name.substringBeforeLast('.')))
	val public = classes.filterKeys(::isPublic).values
	File(folder).mkdirs()

	// A program that imports a class by its name loses a member that becomes an extension.
	with(Uses(packageName)) {
		val imports = public.map { nameOf(it.name) }.filter { '.' !in it }.sorted()
		File(folder, "Members.kt").writeText(fileOf(imports, public.flatMap(::ofClass)))
	}
	with(Uses(packageName)) {
		val lines = metadata.filterIsInstance<KotlinClassMetadata.FileFacade>().flatMap { ofMembers(it.kmPackage, null) }
		File(folder, "TopLevel.kt").writeText(fileOf(listOf("*"), lines))
	}
}
