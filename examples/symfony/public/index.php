<?php

use Symfony\Component\HttpFoundation\Request;

require __DIR__ . '/../vendor/autoload.php';

$environment = getenv('APP_ENV') ?: 'prod';
$kernel = new App\Kernel($environment, $environment === 'dev');
$request = Request::createFromGlobals();
$kernel->terminate($request, $kernel->handle($request)->send());
