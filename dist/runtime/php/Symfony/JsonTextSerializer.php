<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Symfony\Component\DependencyInjection\Attribute\AsDecorator;
use Symfony\Component\DependencyInjection\Attribute\AutowireDecorated;
use Symfony\Component\DependencyInjection\ContainerInterface;
use Symfony\Component\Serializer\Encoder\DecoderInterface;
use Symfony\Component\Serializer\Encoder\EncoderInterface;
use Symfony\Component\Serializer\Normalizer\DenormalizerInterface;
use Symfony\Component\Serializer\Normalizer\NormalizerInterface;
use Symfony\Component\Serializer\SerializerInterface;

/**
 * Hands the text of deserialize() on to a model, since the decoder's arrays cannot tell `{}` from `[]`. All else goes
 * to the Serializer as it came.
 *
 * @internal
 */
#[AsDecorator('serializer', onInvalid: ContainerInterface::IGNORE_ON_INVALID_REFERENCE)]
final class JsonTextSerializer implements SerializerInterface, NormalizerInterface, DenormalizerInterface, EncoderInterface, DecoderInterface
{
    public function __construct(
        #[AutowireDecorated]
        private readonly SerializerInterface&NormalizerInterface&DenormalizerInterface&EncoderInterface&DecoderInterface $inner,
    ) {
    }

    /** @param array<string, mixed> $context */
    public function deserialize(mixed $data, string $type, string $format, array $context = []): mixed
    {
        if ($format === 'json' && ModelDenormalizer::reads($type)) {
            $context[ModelDenormalizer::JSON_TEXT] = $data;
        }

        return $this->inner->deserialize($data, $type, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function serialize(mixed $data, string $format, array $context = []): string
    {
        return $this->inner->serialize($data, $format, $context);
    }

    /**
     * @param array<string, mixed> $context
     * @return array<array-key, mixed>|string|int|float|bool|\ArrayObject<array-key, mixed>|null
     */
    public function normalize(mixed $data, ?string $format = null, array $context = []): array|string|int|float|bool|\ArrayObject|null
    {
        return $this->inner->normalize($data, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function denormalize(mixed $data, string $type, ?string $format = null, array $context = []): mixed
    {
        return $this->inner->denormalize($data, $type, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function encode(mixed $data, string $format, array $context = []): string
    {
        return $this->inner->encode($data, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function decode(string $data, string $format, array $context = []): mixed
    {
        return $this->inner->decode($data, $format, $context);
    }

    /** @return array<string, bool|null> */
    public function getSupportedTypes(?string $format): array
    {
        return $this->inner->getSupportedTypes($format);
    }

    /** @param array<string, mixed> $context */
    public function supportsNormalization(mixed $data, ?string $format = null, array $context = []): bool
    {
        return $this->inner->supportsNormalization($data, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function supportsDenormalization(mixed $data, string $type, ?string $format = null, array $context = []): bool
    {
        return $this->inner->supportsDenormalization($data, $type, $format, $context);
    }

    /** @param array<string, mixed> $context */
    public function supportsEncoding(string $format, array $context = []): bool
    {
        // @phpstan-ignore arguments.count (The Serializer takes the context, though this interface does not say so.)
        return $this->inner->supportsEncoding($format, $context);
    }

    /** @param array<string, mixed> $context */
    public function supportsDecoding(string $format, array $context = []): bool
    {
        // @phpstan-ignore arguments.count (The Serializer takes the context, though this interface does not say so.)
        return $this->inner->supportsDecoding($format, $context);
    }
}
