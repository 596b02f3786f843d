<template>
  <div class="home">
    <h1>Welcome</h1>
    <p>
      The admin is one route of this app. Leave it with a form half filled, and your draft is there when you
      return.
    </p>
  </div>
</template>
