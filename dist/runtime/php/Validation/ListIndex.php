<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * Gives identical lists the same short key. A PHP array has no id, and reading all of a nested list again at each of
 * its levels would take depth times size.
 *
 * @internal
 */
final class ListIndex
{
    /** @var array<string, string> By the keys of the items. */
    private array $keys = [];

    /** @var array<int, array{array<mixed>, string}> The last list of each size. PHP knows the very same array at once. */
    private array $recent = [];

    /** @param array<mixed> $list */
    public function keyOf(array $list): string
    {
        $recent = $this->recent[\count($list, \COUNT_RECURSIVE)] ?? null;

        return $recent !== null && $recent[0] === $list ? $recent[1] : $this->add($list)[0];
    }

    /**
     * @param array<mixed> $list
     * @return array{string, int} The key, and the number of items at all levels.
     */
    private function add(array $list): array
    {
        $content = '';
        $size = \count($list);
        foreach ($list as $item) {
            if (\is_array($item)) {
                [$key, $inner] = $this->add($item);
                $content .= $key;
                $size += $inner;
            } else {
                $content .= \is_object($item) ? '#' . \spl_object_id($item) . ';' : \serialize($item);
            }
        }
        $key = $this->keys[$content] ??= '[' . \count($this->keys) . ';';
        $this->recent[$size] = [$list, $key];

        return [$key, $size];
    }
}
