<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Data\FileSource;
use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\File;
use Modelwright\Runtime\Form\ReadBack;
use Modelwright\Runtime\Form\Writer;
use Modelwright\Runtime\Http\InvalidArgumentsException;
use Modelwright\Runtime\Http\Pointer;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\Content;
use Modelwright\Runtime\Operation\ModelData;
use Modelwright\Runtime\Operation\PathTemplate;
use Modelwright\Runtime\Operation\Violations;
use Modelwright\Runtime\Validation\Faults\Fault;
use Psr\Http\Message\RequestFactoryInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\StreamFactoryInterface;

/**
 * Writes an operation as a request, without its credentials.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 */
final class RequestWriter
{
    private const JSON_FLAGS = \JSON_UNESCAPED_SLASHES | \JSON_UNESCAPED_UNICODE | \JSON_THROW_ON_ERROR;

    /** @param array<string, string> $variables */
    public function __construct(
        private readonly RequestFactoryInterface&StreamFactoryInterface $factory,
        private readonly ?string $baseUrl,
        private readonly array $variables,
    ) {
    }

    /**
     * @param Operation<mixed> $operation
     * @param Contract $contract
     * @throws InvalidArgumentsException For a valid value that its place in a request cannot carry.
     */
    public function write(Operation $operation, array $contract): RequestInterface
    {
        $arguments = $operation->arguments();
        $texts = [];
        $location = 'body';
        try {
            foreach ($contract['parameters'] ?? [] as $location => $class) {
                $texts[$location] = self::textsOf($arguments->parameters[$class], $contract['needsText'][$location] ?? []);
                Blanks::requireValidParameters($arguments->parameters[$class], $location, $texts[$location]);
            }
            $location = 'path';
            $request = $this->factory->createRequest($operation::METHOD, $this->url($operation::PATH, $contract, $texts));
            foreach ($texts['header'] ?? [] as $name => $text) {
                $request = $request->withHeader("$name", $text);
            }
            if (($texts['cookie'] ?? []) !== []) {
                $request = $request->withHeader('Cookie', \implode('; ', $texts['cookie']));
            }
            $location = 'body';

            return $arguments->content === null ? $request : $this->withBody($request, $arguments->content, isset($contract['hasHidden']));
        } catch (\Throwable $error) {
            throw (new Violations())->add("/$location", $error)->inArguments($operation::class);
        }
    }

    /**
     * @param list<string> $needsText
     * @return array<array-key, string>
     */
    private static function textsOf(Model $model, array $needsText): array
    {
        foreach ($needsText as $key) {
            if (!ReadBack::hasText(Model::dataOf($model)->{$key} ?? null)) {
                throw Violations::of(Pointer::step($key), 'form', 'It is required, and an empty list or object cannot be written');
            }
        }

        return ModelData::parameterTexts($model);
    }

    /**
     * @param Contract $contract
     * @param array<string, array<array-key, string>> $texts
     */
    private function url(string $template, array $contract, array $texts): string
    {
        $base = $this->baseUrl ?? $contract['server'] ?? '';
        foreach ($this->variables + ($contract['variables'] ?? []) as $name => $value) {
            $base = \str_replace('{' . $name . '}', $value, $base);
        }
        // No value has a brace, a `?` or a `#` that is not encoded.
        foreach ($texts['path'] ?? [] as $name => $text) {
            $template = \str_replace('{' . $name . '}', $text, $template);
        }
        foreach (\str_contains($template, '{') ? PathTemplate::names($template) : [] as $name) {
            throw Violations::of(Pointer::step($name), 'form', 'It cannot be written as a segment of a path');
        }
        [$path, $query] = PathTemplate::split($template);
        foreach ($texts['query'] ?? [] as $text) {
            $query .= $query === '' || $text === '' ? $text : "&$text";
        }

        return \rtrim($base, '/') . $path . ($query === '' ? '' : "?$query");
    }

    private function withBody(RequestInterface $request, Content $content, bool $hasHidden): RequestInterface
    {
        $data = $content->data($hasHidden);
        $type = $content->mediaType;
        $styles = $content->media['styles'] ?? [];
        if ($content->media['as'] === 'form' || $content->media['as'] === 'multipart') {
            Blanks::requireValidWithout((array) $content->dataWithStandIns($hasHidden), $content->media);
        }
        if ($data instanceof File) {
            $stream = $this->factory->createStreamFromResource(FileSource::spooled($data->chunks()));
        } elseif ($content->media['as'] === 'multipart') {
            $multipart = new MultipartWriter($content->media);
            $type = "multipart/form-data; boundary=$multipart->boundary";
            $stream = $this->factory->createStreamFromResource(FileSource::spooled($multipart->chunks((array) $data)));
        } else {
            $stream = $this->factory->createStream($content->media['as'] === 'json'
                ? self::json($data)
                : Writer::queryString((object) $data, ['location' => 'body', 'styles' => $styles], 'body', self::rejectionOf(...)));
        }
        // Some factories leave a new stream at its end.
        $stream->rewind();

        return $request->withHeader('Content-Type', $type)->withBody($stream);
    }

    public static function json(mixed $data): string
    {
        try {
            return \json_encode(Json::encodable($data), self::JSON_FLAGS, 2 * Json::MAX_DEPTH);
        } catch (\JsonException $error) {
            throw Violations::of('', 'json', "It cannot be written as JSON: {$error->getMessage()}");
        }
    }

    public static function rejectionOf(Fault $fault): \Throwable
    {
        return $fault->toException();
    }
}
