<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Pattern;

/**
 * Runs an automaton over a text once, in all of its states at a time. Each set of states that it meets becomes one
 * row of a table, so most characters take a single look-up.
 *
 * @internal
 */
final class LinearMatcher
{
    private const MATCHED = -1;
    private const FAILED = -2;
    private const CHUNK_BYTES = 8192;

    /** The table starts afresh when it holds this many steps and states. */
    private const MAX_ENTRIES = 20000;

    /** @var array<int, array<array-key, int>> By row and character, the next row. */
    private array $table = [];

    /** @var list<array{list<int>, bool|null}> The states, and whether they follow a word character; null at the start. */
    private array $rows;

    /** @var array<string, int> */
    private array $rowsByContent = [];

    private int $entries = 0;

    public function __construct(private readonly Automaton $automaton)
    {
        $this->rows = [[[$automaton->start], null]];
    }

    public function matches(string $text): bool
    {
        $row = 0;
        for ($offset = 0; $offset < \strlen($text); $offset += \strlen($chunk)) {
            $length = self::CHUNK_BYTES;
            while ((\ord($text[$offset + $length] ?? ' ') & 0xC0) === 0x80) {
                $length++;
            }
            $chunk = \substr($text, $offset, $length);
            foreach (\mb_str_split($chunk, 1, 'UTF-8') as $character) {
                $row = $this->table[$row][$character] ?? $this->step($row, $character);
                if ($row < 0) {
                    return $row === self::MATCHED;
                }
            }
        }

        return $this->readersAfter($row, null) === null;
    }

    private static function isWord(?string $character): bool
    {
        return $character !== null && \preg_match('/[A-Za-z0-9_]/', $character) === 1;
    }

    private function step(int $row, string $character): int
    {
        $readers = $this->readersAfter($row, $character);
        $states = $this->automaton->isAnchored ? [] : [$this->automaton->start => true];
        $accepts = [];
        foreach ($readers ?? [] as $state) {
            $pcre = $this->automaton->characters[$state];
            if ($accepts[$pcre] ??= \preg_match("/$pcre/u", $character) === 1) {
                $states[$this->automaton->next[$state]] = true;
            }
        }
        if ($readers === null || $states === []) {
            return $readers === null ? self::MATCHED : self::FAILED;
        }
        if (++$this->entries > self::MAX_ENTRIES) {
            $this->table = [];
            $this->rows = [];
            $this->rowsByContent = [];
            $this->entries = 0;

            return $this->rowOf($states, self::isWord($character));
        }

        return $this->table[$row][$character] = $this->rowOf($states, self::isWord($character));
    }

    /** @param array<int, true> $states */
    private function rowOf(array $states, bool $followsWord): int
    {
        \ksort($states);
        $content = ($followsWord ? 'w' : '-') . \implode(',', \array_keys($states));
        if (!isset($this->rowsByContent[$content])) {
            $this->rowsByContent[$content] = \count($this->rows);
            $this->rows[] = [\array_keys($states), $followsWord];
            $this->entries += \count($states) >> 4;
        }

        return $this->rowsByContent[$content];
    }

    /**
     * @param string|null $character What comes next; null at the end of the text.
     * @return list<int>|null The states that can read it; null if the pattern has matched before it.
     */
    private function readersAfter(int $row, ?string $character): ?array
    {
        [$pending, $followsWord] = $this->rows[$row];
        $isBoundary = (bool) $followsWord !== self::isWord($character);
        $holds = ['^' => $followsWord === null, '$' => $character === null, 'b' => $isBoundary, 'B' => !$isBoundary];
        $automaton = $this->automaton;
        $readers = [];
        $seen = [];
        while (($state = \array_pop($pending)) !== null) {
            if ($state === Automaton::ACCEPT) {
                return null;
            }
            if (isset($seen[$state])) {
                continue;
            }
            $seen[$state] = true;
            if (isset($automaton->characters[$state])) {
                $readers[] = $state;
            } elseif (isset($automaton->other[$state])) {
                \array_push($pending, $automaton->next[$state], $automaton->other[$state]);
            } elseif ($holds[$automaton->assertions[$state]]) {
                $pending[] = $automaton->next[$state];
            }
        }

        return $readers;
    }
}
