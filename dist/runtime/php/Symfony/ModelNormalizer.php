<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\Output;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag;
use Symfony\Component\Serializer\Normalizer\NormalizerInterface;

/**
 * Lets the Serializer write models. It runs after the app's normalizers, and before those of Symfony.
 *
 * @internal
 */
#[AutoconfigureTag('serializer.normalizer', ['serializer' => '*', 'priority' => -800])]
final class ModelNormalizer implements NormalizerInterface
{
    /** @return array<string, bool> */
    public function getSupportedTypes(?string $format): array
    {
        return [JSONModelInterface::class => true];
    }

    /** @param array<string, mixed> $context */
    public function supportsNormalization(mixed $data, ?string $format = null, array $context = []): bool
    {
        return $data instanceof JSONModelInterface;
    }

    /**
     * @param array<string, mixed> $context
     * @return array<array-key, mixed>|\ArrayObject<array-key, mixed>
     */
    public function normalize(mixed $data, ?string $format = null, array $context = []): array|\ArrayObject
    {
        /** @var array<array-key, mixed>|\ArrayObject<array-key, mixed> */
        return Output::of($data);
    }
}
