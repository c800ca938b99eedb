<?php

declare(strict_types=1);

namespace T;

// The values that the release serialised into serialised.json.

$crew = new Crew(['size' => 1, 'cook' => ['name' => 'Bo']]);
$crew->getAdditionalProperties();
$faulty = '{"kind": "Ferry", "name": "Far too long", "seats": 0, "crew": {"size": "x", "cook": {"age": "old"}}}';

return [
    'model' => Boat::fromJson('{"id": 1, "kind": "Ferry", "name": "Ida", "state": "away", "launched_on": "1999-05-01"}'),
    'model with its extras read' => $crew,
    'errors' => thrown(fn () => Boat::fromJson($faulty)),
    'one error' => thrown(fn () => Sailor::fromForm('age=x'))->getErrors()[0],
    'no JSON' => thrown(fn () => Boat::fromJson('{')),
];
