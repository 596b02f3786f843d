"""FastAPI in one file: python fastapi_app.py HOST PORT."""
import sys
from typing import List

import uvicorn
from fastapi import FastAPI, HTTPException
from pydantic import BaseModel, Field


class Address(BaseModel):
    city: str = Field(min_length=2)


class Line(BaseModel):
    quantity: int = Field(gt=0)


class Order(BaseModel):
    name: str = Field(max_length=5)
    address: Address
    lines: List[Line] = []


app = FastAPI()


@app.post("/orders")
def create(order: Order):
    raise HTTPException(409, "The shop is closed.")


uvicorn.run(app, host=sys.argv[1], port=int(sys.argv[2]), log_level="error")
