<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

/** One broken rule. Its message never contains the rejected value. */
final class Violation implements \JsonSerializable
{
    /**
     * @param string $pointer A JSON pointer into the data; for a missing property, to where it should be.
     * @param string $schemaPointer A JSON pointer to the keyword, in the document that holds it.
     */
    public function __construct(
        public readonly string $pointer,
        public readonly string $keyword,
        public readonly string $schemaPointer,
        public readonly string $message,
    ) {
    }

    /** @return array{pointer: string, keyword: string, schemaPointer: string, message: string} */
    public function jsonSerialize(): array
    {
        return [
            'pointer' => $this->pointer,
            'keyword' => $this->keyword,
            'schemaPointer' => $this->schemaPointer,
            'message' => $this->message,
        ];
    }
}
