<script setup lang="ts">
import { editors } from '../../bookshelf/books.js';
import { editor } from './routes.ts';
</script>

<template>
  <header>
    <strong>Bookshelf in Vue</strong>
    <nav aria-label="Site">
      <RouterLink to="/">Home</RouterLink>
      <RouterLink to="/admin/books">All books</RouterLink>
      <RouterLink to="/admin/books?sort=-rating">Top rated</RouterLink>
    </nav>
    <label>
      Editing as
      <select v-model="editor">
        <option v-for="name in editors" :key="name">{{ name }}</option>
      </select>
    </label>
  </header>
  <main><RouterView /></main>
</template>
