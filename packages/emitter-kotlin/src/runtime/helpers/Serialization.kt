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
	private val keys: List<String>,
	private val toFields: (T) -> Map<String, String>,
	private val fromJson: (String) -> T,
) : KSerializer<T> {
	override val descriptor: SerialDescriptor = buildClassSerialDescriptor(serialName) {
		for (key in keys) element<String>(key)
	}

	override fun serialize(encoder: Encoder, value: T): Unit = encoder.encodeStructure(descriptor) {
		toFields(value).values.forEachIndexed { index, text -> encodeStringElement(descriptor, index, text) }
	}

	override fun deserialize(decoder: Decoder): T {
		val fields = decoder.decodeStructure(descriptor) {
			generateSequence { decodeElementIndex(descriptor).takeIf { it != CompositeDecoder.DECODE_DONE } }
				.associate { index -> keys[index] to decodeStringElement(descriptor, index) }
		}
		return try {
			fromJson(writeJson(fields))
		} catch (unreadable: NumberFormatException) {
			throw SerializationException(unreadable.message, unreadable)
		}
	}
}
