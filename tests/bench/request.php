<?php

// Times the first call of a request, class loading included, and prints nanoseconds.

declare(strict_types=1);

$root = getcwd();
spl_autoload_register(static fn (string $class) => str_starts_with($class, 'T\\') && require "$root/out/" . strtr(substr($class, 2), '\\', '/') . '.php');
[$text, $set, $tool] = [file_get_contents('php://input'), (int) $_GET['set'], $_GET['tool']];
if ($tool === 'opis') {
    require getenv('OPIS');
}

$start = hrtime(true);
if ($tool === 'json_decode') {
    json_decode($text);
} elseif ($tool === 'fromJson') {
    "T\\C$set\\Root"::fromJson($text);
} else {
    // It has no compiled form, so each request reads the schema.
    $validator = new Opis\JsonSchema\CompliantValidator();
    $validator->parser()->setOption('allowFormats', false);
    $schema = json_decode(file_get_contents("$root/schemas/c$set/schema.json"));
    $validator->validate(json_decode($text), $schema)->isValid() || throw new LogicException('The verdict is wrong.');
}
echo hrtime(true) - $start;
