<?php

use App\Http\Controllers\OrderController;
use App\Model\Operations\ChangeOrder;
use Illuminate\Support\Facades\Route;

Route::post('/orders', [OrderController::class, 'store']);
Route::match([ChangeOrder::METHOD], ChangeOrder::PATH, [OrderController::class, 'update']);
