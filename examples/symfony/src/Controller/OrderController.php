<?php

namespace App\Controller;

use App\Model\Order;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\Routing\Attribute\Route;

final class OrderController extends AbstractController
{
    #[Route('/orders', methods: 'POST', format: 'json')]
    public function create(#[MapRequestPayload] Order $order): JsonResponse
    {
        return $this->json($order, 201);
    }
}
