import { createHash } from 'node:crypto';

const capitalized = (key) => key.replace(/(?:^|[-_])(.)/g, (_, letter) => letter.toUpperCase());

/** A class as php-json-schema-model-generator marks it, with a getter of the given type for each key. */
export function oldClass(fullName, getters = {}, more = '') {
  const parts = fullName.split('\\');
  const name = parts.pop();
  const methods = Object.entries(getters).map(
    ([key, type]) => `    /** @return ${type} */\n    public function get${capitalized(key)}() {}\n`,
  );
  return `<?php
${parts.length > 0 ? `namespace ${parts.join('\\')};` : ''}

/**
 * This is an auto-implemented class implemented by the php-json-schema-model-generator.
 */
class ${name}
{
${methods.join('')}${more}}
`;
}

/** A script with the old generator's classes imported. Its body starts in line 5. */
export function oldScript(body, head = '') {
  return String.raw`<?php ${head}
use PHPModelGenerator\{ModelGenerator, Model\GeneratorConfiguration, Format\FormatValidatorFromRegEx};
use PHPModelGenerator\SchemaProvider\{RecursiveDirectoryProvider, OpenAPIv3Provider, SingleFileProvider};
use PHPModelGenerator\SchemaProcessor\PostProcessor as Post;
${body.trim()}
`;
}

const hashed = (name) => name + createHash('md5').update(name).digest('hex');
export const BERTHS = hashed('Harbour_Berths');
export const BERTH = hashed('Harbour_Additionalproperty');
const LIGHT = hashed('Harbour_Itemofarraylights');
const OFFICE = hashed('Harbour_Office');
const HOURS = hashed('Harbour_Openinghours');

const HARBOUR = `{
  "$schema": "http://json-schema.org/draft-04/schema#",
  "type": "object",
  "required": ["name"],
  "properties": {
    "name": { "type": "string", "pattern": "^[[:upper:]]" },
    "version": { "const": 2 },
    "berths": {
      "type": "object",
      "additionalProperties": { "type": "object", "properties": { "depth": { "type": "number", "minimum": 1 } } }
    },
    "lights": {
      "type": ["array", "string"],
      "type": "array",
      "items": { "type": "object", "properties": { "colour": { "enum": ["red", "green"] } } }
    },
    "office": {
      "type": "object",
      "properties": {
        "opening-hours": { "type": "object", "properties": { "from": { "type": "integer", "default": 8 } } }
      }
    }
  }
}`;

function oldClasses(variant) {
  const classes = {
    Harbour: { name: 'string', version: 'int', berths: `${BERTHS}|null`, lights: `${LIGHT}[]|null`, office: OFFICE },
    [BERTHS]: { 'additional-properties': `${BERTH}[]` },
    [BERTH]: { depth: 'float|null' },
    [LIGHT]: { colour: 'string|null' },
    [OFFICE]: { 'opening-hours': `${HOURS}|null` },
    [HOURS]: { from: 'int' },
    TideTableYml: { high: 'string' },
  };
  return Object.entries(classes).map(([name, getters]) => [
    `src/${variant}/${name}.php`,
    oldClass(`port\\data\\${variant}\\${name}`, getters),
  ]);
}

/** A library with two sets of classes from one folder of schemas, and code that uses them. */
export const OLD_PROJECT = {
  'composer.json': {
    require: { 'wol-soft/php-json-schema-model-generator-production': '^0.17' },
    'require-dev': { 'wol-soft/php-json-schema-model-generator': '^0.21' },
    autoload: { 'psr-4': { 'port\\data\\': './src/' } },
    scripts: { models: '@php make-models.php', test: 'phpunit' },
  },
  'schema/Harbour.json': HARBOUR,
  'schema/TideTableYml.json': { type: 'object', properties: { high: { type: 'string', filter: 'dateTime' } } },
  'make-models.php': oldScript(
    String.raw`
require __DIR__ . '/vendor/autoload.php';
file_put_contents(__DIR__ . '/ran.txt', 'The script has run.');

$shared = (new GeneratorConfiguration())
    ->setCollectErrors(false)
    ->setClassNameGenerator(new class implements \PHPModelGenerator\Utils\ClassNameGeneratorInterface {
        public function getClassName(string $property, $schema, bool $isMerged, string $outer = ''): string
        {
            $name = ltrim($outer . '_' . ucfirst(preg_replace('/\W/', '', $property)), '_');
            return $outer === '' ? $name : $name . md5($name);
        }
    });

(new ModelGenerator($shared->setNamespacePrefix("port\\data\\fixed")))
    ->addPostProcessor(new Post\AdditionalPropertiesAccessorPostProcessor(false))
    ->generateModelDirectory(__DIR__ . '/src/fixed')
    ->generateModels(new RecursiveDirectoryProvider(__DIR__ . '/schema/'), __DIR__ . '/src/fixed');

$shared->setImmutable(false)->setSerialization(true)->setNamespacePrefix("port\\data\\editable");
(new ModelGenerator($shared))
    ->addPostProcessor(new Post\AdditionalPropertiesAccessorPostProcessor(false))
    ->generateModels(new RecursiveDirectoryProvider(__DIR__ . '/schema/'), __DIR__ . '/src/editable');`,
    'namespace port\\tools;',
  ),
  ...Object.fromEntries([...oldClasses('fixed'), ...oldClasses('editable')]),
  'src/Pilot.php': String.raw`<?php
declare(strict_types=1);

namespace port\data;

use PHPModelGenerator\Exception\ValidationException;
use PHPModelGenerator\Interfaces\JSONModelInterface;

final class Pilot
{
    private const DATA = [
        'name' => 'Kiel',
        'berths' => ['north' => ['depth' => 4.5]],
        'lights' => [['colour' => 'red']],
        'office' => ['opening-hours' => []],
        'note' => 'undeclared',
    ];

    public static function read(): array
    {
        $harbour = new fixed\Harbour(self::DATA);
        $depth = fn (fixed\\${BERTHS} $all): fixed\\${BERTH} => $all->getAdditionalProperty('north');
        $colour = fn (fixed\\${LIGHT} $light): string => $light->getColour();
        $hours = fn (fixed\\${OFFICE} $office): fixed\\${HOURS} => $office->getOpeningHours();

        return [
            $harbour instanceof JSONModelInterface,
            $depth($harbour->getBerths())->getDepth(),
            $colour($harbour->getLights()[0]),
            $hours($harbour->getOffice())->getFrom(),
            method_exists($harbour, 'setName'),
        ];
    }

    public static function edit(): array
    {
        $harbour = new editable\Harbour(self::DATA);
        $harbour->setName('Husum')->getBerths()->setAdditionalProperty('south', new editable\\${BERTH}(['depth' => 2.5]));
        $tides = (new editable\TideTableYml([]))->setHigh('2024-03-01 06:10');

        return [$harbour->toArray(['lights', 'office']), $tides->getHigh()->format('H:i')];
    }

    public static function faultIn(array $data): ?string
    {
        try {
            new fixed\Harbour($data + self::DATA);
        } catch (ValidationException $error) {
            return $error->getPropertyName();
        }

        return null;
    }
}
`.replaceAll('\\\\', '\\'),
};
