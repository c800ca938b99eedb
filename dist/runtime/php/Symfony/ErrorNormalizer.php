<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Symfony\Component\DependencyInjection\Attribute\AsTaggedItem;
use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Symfony\Component\ErrorHandler\Exception\FlattenException;
use Symfony\Component\Serializer\Normalizer\NormalizerInterface;

/**
 * Writes violations in Symfony's usual form. Its own normalizer needs the Validator for that, and would pass the
 * schema's names through the app's name converter. This one runs just before it, and so after those of the app.
 *
 * @internal
 */
#[AsTaggedItem(priority: -889)]
final class ErrorNormalizer implements NormalizerInterface
{
    public function __construct(
        #[Autowire(service: 'serializer.normalizer.problem')]
        private readonly NormalizerInterface $problems,
        private readonly Translations $translations = new Translations(),
    ) {
    }

    /** @return array<string, bool> */
    public function getSupportedTypes(?string $format): array
    {
        return [FlattenException::class => false];
    }

    /** @param array<string, mixed> $context */
    public function supportsNormalization(mixed $data, ?string $format = null, array $context = []): bool
    {
        return $data instanceof FlattenException && Errors::behind($context['exception'] ?? null) !== null;
    }

    /**
     * @param array<string, mixed> $context
     * @return array<array-key, mixed>
     */
    public function normalize(mixed $data, ?string $format = null, array $context = []): array
    {
        $violations = [];
        $lines = [];
        foreach (Errors::behind($context['exception'] ?? null)?->placedMessages($this->translations->wording()) ?? [] as [$keys, $message]) {
            $path = Errors::propertyPath($keys);
            $violations[] = ['propertyPath' => $path, 'title' => $message, 'template' => $message, 'parameters' => []];
            $lines[] = $path === '' ? $message : "$path: $message";
        }

        return \array_replace((array) $this->problems->normalize($data, $format, $context), [
            'type' => 'https://symfony.com/errors/validation',
            'title' => 'Validation Failed',
            'detail' => \implode("\n", $lines),
            'violations' => $violations,
        ]);
    }
}
