<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\File;

/**
 * A request as a server has it, in terms of no framework.
 *
 * @internal
 */
final class IncomingRequest
{
    /**
     * @param string $path Percent-encoded, as it was sent.
     * @param array<array-key, mixed> $routeValues What the router has found in it, decoded.
     * @param array<array-key, mixed>|string $query Its text, or else what PHP has made of that.
     * @param array<array-key, mixed> $headers Each with its values.
     * @param array<array-key, mixed> $fields A form as PHP has parsed it.
     * @param array<array-key, mixed> $uploads
     * @param array<array-key, mixed> $cookies For a request without the header, as a test may make.
     */
    public function __construct(
        public readonly string $path,
        public readonly array $routeValues,
        public readonly array|string $query,
        public readonly array $headers,
        public readonly File $body,
        public readonly array $fields,
        public readonly array $uploads,
        public readonly array $cookies,
    ) {
    }

    public function header(string $name, string $separator = ', '): string
    {
        $values = \array_change_key_case($this->headers)[$name] ?? [];

        return \implode($separator, \array_filter((array) $values, \is_string(...)));
    }
}
