<?php

declare(strict_types=1);

namespace T;

use T\Runtime\Exception\ErrorRegistryException;

final class Captain extends Sailor
{
    public int $wakings = 0;

    public static function fromForm(array|string $form): static
    {
        return parent::fromForm($form)->withAge(50);
    }

    public function __wakeup(): void
    {
        $this->wakings++;
    }

    public function serializeName(): string
    {
        return "Captain $this->name";
    }
}

final class TerseErrors extends ErrorRegistryException
{
    public function toArray(array|int $except = [], int $depth = 8): array
    {
        return parent::toArray(['providedValue'], $depth);
    }
}

[$ferry] = ListBoatsResponse200::fromJson('[{"id": 1, "kind": "Ferry", "name": "Ida", "state": "away", "seats": 80}]');
$query = ListBoatsQuery::create(docked: true, ids: [1, 2], filter: ['hull' => 'red & white']);
$error = thrown(fn () => ListBoatsQuery::fromForm('docked=maybe&ids=1,x'));
$crew = fn () => Crew::fromValue(['cook' => ['name' => 'Bo']]);
$read = $crew();
$read->getAdditionalProperties();

return [
    'read' => [dump($ferry), $ferry instanceof BoatInterface],
    'request' => FerryWritable::create(name: 'Max', seats: 12)->toJSON(),
    'parameters' => [
        $query->toQueryString(),
        ListBoatsQuery::fromForm($query->toQueryString()) == $query,
        ListBoatsPath::create('Le Havre/2')->toParameters(),
        ListBoatsHeaders::fromForm(['x-trace' => 'a b'])->toParameters(),
    ],
    'subclass' => [Captain::fromForm('name=Ann')->toJSON(), unserialize(serialize(new Captain()))->wakings],
    'equal' => [$read == $crew(), $read->getAdditionalProperty('cook') === $read->getAdditionalProperty('cook')],
    'problem' => $error->toProblem(),
    'ownErrors' => (new TerseErrors())->addError($error->getErrors()[0])->toArray(),
];
