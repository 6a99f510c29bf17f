package fixity

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.descriptors.element
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure

/** Serializes a class as the strings of its JSON object. */
internal class FieldSerializer<T>(
	serialName: String,
	keys: List<String>,
	private val toFields: (T) -> Map<String, String>,
	private val fromJson: (String) -> T,
	private val optionalKeys: List<String> = emptyList(),
) : KSerializer<T> {
	private val allKeys = keys + optionalKeys

	override val descriptor: SerialDescriptor = buildClassSerialDescriptor(serialName) {
		for (key in allKeys) element<String>(key, isOptional = key in optionalKeys)
	}

	override fun serialize(encoder: Encoder, value: T): Unit = encoder.encodeStructure(descriptor) {
		for ((key, text) in toFields(value)) encodeStringElement(descriptor, allKeys.indexOf(key), text)
	}

	override fun deserialize(decoder: Decoder): T {
		val fields = decoder.decodeStructure(descriptor) {
			generateSequence { decodeElementIndex(descriptor).takeIf { it != CompositeDecoder.DECODE_DONE } }
				.associate { index -> allKeys[index] to decodeStringElement(descriptor, index) }
		}
		return try {
			fromJson(writeJson(fields))
		} catch (unreadable: NumberFormatException) {
			throw SerializationException(unreadable.message, unreadable)
		}
	}
}
