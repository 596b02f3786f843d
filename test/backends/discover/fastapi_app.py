"""A small shop, written as FastAPI's tutorial would. It prints the port that it listens on."""
import socket
from datetime import date
from enum import Enum
from typing import List, Optional

import uvicorn
from fastapi import FastAPI, HTTPException, Query
from pydantic import BaseModel, Field

app = FastAPI(title="Shop")


class Status(str, Enum):
    draft = "draft"
    live = "live"


class Maker(BaseModel):
    id: int
    name: str


class NewItem(BaseModel):
    name: str = Field(..., max_length=20, description="As on the label")
    price: float = Field(..., gt=0)
    status: Status = Status.draft
    released: Optional[date] = None
    maker_id: int


class Item(NewItem):
    id: int


class ItemChanges(BaseModel):
    name: Optional[str] = None
    price: Optional[float] = Field(None, gt=0)
    status: Optional[Status] = None


items = {n: dict(id=n, name=f"Item {n}", price=n, status="live" if n % 2 else "draft", maker_id=1) for n in range(1, 131)}


@app.get("/makers/", response_model=List[Maker])
def list_makers():
    return [dict(id=1, name="Acme")]


@app.get("/items/", response_model=List[Item])
def list_items(skip: int = 0, limit: int = Query(20, le=50), status: Optional[Status] = None):
    return [item for item in items.values() if status in (None, item["status"])][skip : skip + limit]


@app.post("/items/", response_model=Item, status_code=201)
def create_item(item: NewItem):
    key = max(items) + 1
    items[key] = dict(item, id=key)
    return items[key]


@app.get("/items/{item_id}", response_model=Item)
def read_item(item_id: int):
    if item_id not in items:
        raise HTTPException(404)
    return items[item_id]


@app.patch("/items/{item_id}", response_model=Item)
def update_item(item_id: int, changes: ItemChanges):
    read_item(item_id).update(changes.dict(exclude_unset=True))
    return items[item_id]


@app.delete("/items/{item_id}", status_code=204)
def delete_item(item_id: int):
    del items[item_id]


@app.get("/health")
def health():
    return {"ok": True}


listener = socket.create_server(("127.0.0.1", 0))
print(listener.getsockname()[1], flush=True)
uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
