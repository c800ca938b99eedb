<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

/**
 * Picks the credentials for a request.
 *
 * @internal
 * @phpstan-type Carried array{'header'|'query'|'cookie', string, string}
 */
final class Credentials
{
    private const UNSET = 'is false, as getenv() gives for a variable that is not set. Pass null to send none';

    /** @var Secret<array<array-key, mixed>> */
    private readonly Secret $byScheme;

    /**
     * @param array<array-key, mixed> $byScheme
     * @param list<string> $schemes
     */
    public function __construct(#[\SensitiveParameter] array $byScheme, array $schemes)
    {
        foreach ($byScheme as $scheme => $value) {
            if (!\in_array("$scheme", $schemes, true)) {
                throw self::refusal("$scheme", 'is for no operation of this client. It takes ' . ($schemes === [] ? 'none' : \implode(', ', $schemes)));
            }
            if ($value === false) {
                throw self::refusal("$scheme", self::UNSET);
            }
        }
        $this->byScheme = new Secret($byScheme);
    }

    /**
     * Those of the first requirement that is met, each with its location and its name there.
     *
     * @param list<array<array-key, array{string, string}>> $requirements
     * @return list<Carried>
     */
    public function meeting(array $requirements): array
    {
        $given = $this->byScheme->reveal();
        foreach ($requirements as $requirement) {
            $carried = [];
            foreach (\array_diff_key($requirement, $given) === [] ? $requirement : [] as $scheme => $carrier) {
                $value = \is_object($given[$scheme]) && \is_callable($given[$scheme]) ? $given[$scheme]() : $given[$scheme];
                if ($value === false) {
                    throw self::refusal("$scheme", self::UNSET);
                }
                if ($value === null || $value === '') {
                    continue 2;
                }
                $carried[] = self::carried("$scheme", $carrier, $value);
            }
            if ($carried !== []) {
                return $carried;
            }
        }

        return [];
    }

    /**
     * @param array{string, string} $carrier
     * @return Carried
     */
    private static function carried(string $scheme, array $carrier, #[\SensitiveParameter] mixed $value): array
    {
        [$location, $name] = $carrier;
        $isBasic = $carrier === ['authorization', 'Basic'];
        if ($isBasic && \is_array($value) && \array_keys($value) === [0, 1] && \is_string($value[0]) && \is_string($value[1])) {
            $value = \str_contains($value[0], ':') ? throw self::refusal($scheme, 'has a colon in its user name') : "$value[0]:$value[1]";
        }
        $text = \is_string($value) || $value instanceof \Stringable
            ? (string) $value
            : throw self::refusal($scheme, $isBasic ? 'must be a pair of a user and a password' : 'must be a string');
        $text = $isBasic ? \base64_encode(\str_contains($text, ':') ? $text : "$text:") : $text;
        if (\preg_match($location === 'cookie' ? '/[\x00-\x20\x7f;]/' : '/[\x00-\x1f\x7f]/', $text) === 1) {
            throw self::refusal($scheme, 'has a line break or another sign that cannot be sent');
        }

        return match ($location) {
            'authorization' => ['header', 'Authorization', "$name $text"],
            'query', 'cookie' => [$location, $name, $text],
            default => ['header', $name, $text],
        };
    }

    private static function refusal(string $scheme, string $reason): \InvalidArgumentException
    {
        return new \InvalidArgumentException("The credential \"$scheme\" $reason.");
    }
}
