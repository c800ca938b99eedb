<?php

return [App\Model\Runtime\Laravel\ModelServiceProvider::class];
